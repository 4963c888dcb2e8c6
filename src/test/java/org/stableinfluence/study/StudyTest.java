package org.stableinfluence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stableinfluence.chart.Point;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.budget.CurveSearch;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.testing.TinyCases;

/** What all studies have in common. */
class StudyTest {
  private static final StudyOptions FEW_DRAWS = Studies.withDraws(20);

  private static Population shuffled(Population population, long seed) {
    return population.restrictedTo(
        SeedPicker.shuffled(population.size(), new SplittableRandom(seed)));
  }

  private static JsonNode answer(StudyKind kind, Population population, Subsidy subsidy) {
    Question question = new Question(population, subsidy, Goal.CONVERT_EVERYONE);
    return Studies.run(kind, question, FEW_DRAWS).json(List.of()).without("studySeconds");
  }

  @Property(seed = "54", tries = 60)
  void theOrderOfTheRowsDoesNotMatter(@ForAll long seed, @ForAll StudyKind kind) {
    Random random = new Random(seed);
    Population population = TinyCases.population(random, 9);
    Subsidy subsidy = TinyCases.subsidy(random);

    assertThat(answer(kind, shuffled(population, seed), subsidy))
        .isEqualTo(answer(kind, population, subsidy));
  }

  @ParameterizedTest
  @EnumSource
  void aCancelledStudyClaimsOnlyWhatItKnows(StudyKind kind) {
    Question question = Studies.everyone(Family.CLUSTERS, 6);
    StudyMonitor cancelled =
        new StudyMonitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };

    Findings findings =
        new Study(kind, question, Group.NOBODY, FEW_DRAWS, Studies.AMPLE).run(cancelled);

    assertThat(Studies.isComplete(findings)).isFalse();
    assertThat(findings.summary()).endsWith("The study was stopped early.");
    assertThat(findings.json(List.of()).toString()).contains("\"feasible\"");
    findings.plans().forEach(plan -> assertThat(plan.outcome().seeds()).isEqualTo(plan.seeds()));
    if (kind == StudyKind.MEMBERSHIP) {
      assertThat(findings.people().orElseThrow().values()).allMatch("undecided"::equals);
    } else if (kind != StudyKind.BUDGET_CURVE) {
      assertThat(findings.chart().series()).flatMap(each -> each.points()).anyMatch(Point::hollow);
    }
  }

  @Test
  void aHardJobHoldsUpNoOther() {
    List<Integer> attempts = new ArrayList<>();
    record Job(int number, int needed, List<Integer> attempts) implements Schedule.Job {
      @Override
      public boolean settled() {
        return Collections.frequency(attempts, number) == needed;
      }

      @Override
      public int size() {
        return 1;
      }

      @Override
      public void attempt(Schedule schedule) {
        attempts.add(number);
      }
    }
    new Schedule(Studies.AMPLE, StudyMonitor.NONE)
        .settle(
            "Testing",
            List.of(new Job(0, 3, attempts), new Job(1, 2, attempts), new Job(2, 1, attempts)),
            () -> {});
    assertThat(attempts).containsExactly(0, 1, 2, 0, 1, 0);
  }

  @Test
  void namesakesKeepTheirOwnKeysAndNamesStayText() throws IOException {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    builder.addEdge(builder.addPerson("=A"), builder.addPerson("=A"));
    builder.addPerson("=A (2)");
    Population population = Population.of(builder.build(), 0.5);
    Findings findings =
        Studies.run(
            StudyKind.MEMBERSHIP,
            new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE));

    assertThat(findings.json(List.of()).get("membership").toString())
        .isEqualTo("{\"=A\":\"some\",\"=A (3)\":\"some\",\"=A (2)\":\"none\"}");
    StringWriter csv = new StringWriter();
    findings.table().writeCsv(csv);
    assertThat(csv.toString()).startsWith("name,membership,examplePlan\n'=A,some,");
  }

  @Test
  void badOptionsAreNamed() {
    Question question = Studies.everyone(Family.STAR, 3);
    assertThatThrownBy(() -> StudyKind.named("curve")).hasMessageContaining("budget-curve");
    assertThatThrownBy(() -> Studies.withDraws(0)).hasMessageContaining("number of draws is 0");
    assertThatThrownBy(() -> new Noise(0, 5, 0, 0)).hasMessageContaining("missing ties is 5");
    assertThatThrownBy(
            () ->
                Studies.run(
                    StudyKind.SEEDS_NEEDED,
                    question,
                    Studies.varying(Against.DURATION, List.of(1.5))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("duration is 1.5");
  }

  @Test
  void oneSearchTracesTheWholeCurveOfManyCliques() {
    Population cliques = new Recipe(Family.CLUSTERS, 10, 40, 0, 1).generate().population();
    Question question = new Question(cliques, Subsidy.TEMPORARY, new Goal.SpendBudget(200));
    CurveSearch curve = CurveSearch.run(question, Studies.AMPLE, () -> false).orElseThrow();
    for (int budget : new int[] {0, 4, 52, 199, 200}) {
      assertThat(curve.seeds(budget).size()).isEqualTo(budget / 5 * 5);
      assertThat(curve.bound(budget)).isEqualTo(budget / 5 * 10);
    }
  }

  @Test
  void theCompleteGraphTipsAtTheCriticalFraction() {
    Findings findings = Studies.run(StudyKind.BUDGET_CURVE, Studies.everyone(Family.COMPLETE, 10));

    assertThat(Studies.points(findings))
        .filteredOn(point -> point.get("tippingPoint").asBoolean())
        .map(point -> point.get("budget").asInt())
        .containsExactly(5);
    assertThat(findings.summary()).contains("adoption rises from 0 to 10");
  }
}
