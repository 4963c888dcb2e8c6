package org.stableinfluence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.chart.Series;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.generate.Family;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/** The studies over worlds, and with the designs of a field study. */
class FieldStudyTest {
  private static final Effort BRIEF = Studies.AMPLE.withWorkLimit(300_000).withDraws(100);
  private static final Uncertainty NOISY = Uncertainty.of(new Uncertainty.Normal(0.1, false));

  private static Findings run(StudyKind kind, Question question, StudyOptions options) {
    return new Study(kind, question, Group.NOBODY, options, BRIEF).run(StudyMonitor.NONE);
  }

  private static Question with(Question question, Uncertainty uncertainty) {
    return question.withPopulation(question.population().withUncertainty(uncertainty));
  }

  @Property(seed = "61", tries = 80)
  void figuresOverWorldsAreThoseOfAForecastAndNoSampleIsOptimal(
      @ForAll long seed, @ForAll StudyKind kind) {
    Assume.that(kind != StudyKind.ROBUSTNESS && kind != StudyKind.MEMBERSHIP);
    Question question = Studies.inTheField(new Random(seed), 7, true);
    Findings findings;
    try {
      findings = run(kind, question, Studies.varying(Against.ALPHA, List.of(0.4, 1.0)));
    } catch (BadInputException | NoPlanException refused) {
      Assume.that(false);
      return;
    }
    for (Table.Row row : findings.table().rows()) {
      for (Proposal plan :
          row.plan().filter(one -> !one.label().contains("draw")).stream().toList()) {
        Question asked = plan.question();
        Forecast forecast =
            Forecaster.of(asked.population(), asked.subsidy(), Aim.NONE, BRIEF.fresh(), () -> false)
                .forecast(plan.seeds());
        assertThat((Double) row.value(Table.EXPECTED)).isCloseTo(forecast.mean(), within(1e-9));
        assertThat((Double) row.value(Table.EXPECTED_LOW))
            .isCloseTo(forecast.expected().low(), within(1e-9));
        assertThat(row.value(Table.WORLDS_HIGH)).isEqualTo(forecast.middle().high());
        assertThat(asked.affords(plan.seeds())).isTrue();
      }
    }
    if (question.population().uncertainty().isSampled()) {
      assertThat(findings.json(List.of()) + findings.method() + findings.chart())
          .doesNotContainIgnoringCase("optimal");
    }
  }

  @Test
  void overGivenWorldsTheCurveIsProved() {
    Question complete = Studies.everyone(Family.COMPLETE, 10);
    List<double[]> worlds =
        Stream.of(0.2, 0.5)
            .map(alpha -> IntStream.range(0, 10).mapToDouble(person -> alpha).toArray())
            .toList();
    Findings findings =
        Studies.run(
            StudyKind.BUDGET_CURVE, with(complete, Uncertainty.of(new Uncertainty.Given(worlds))));
    assertThat(Studies.points(findings))
        .map(point -> point.get("expectedAdoption").asDouble())
        .containsExactly(0.0, 0.0, 5.0, 5.0, 5.0, 10.0);
    assertThat(findings.summary()).contains("Every point is proved optimal");
  }

  @Property(seed = "62", tries = 40)
  void everyRivalKeepsToTheBudgetOfEachGroup(@ForAll long seed) {
    Question question =
        Studies.inTheField(new Random(seed), 12, false)
            .withGoal(new Goal.SpendBudget(Double.POSITIVE_INFINITY, OptionalDouble.of(2)));
    assertThat(run(StudyKind.TARGETING, question, StudyOptions.DEFAULT).plans())
        .filteredOn(plan -> !plan.label().contains("to match"))
        .hasSizeGreaterThan(7)
        .allMatch(plan -> question.affords(plan.seeds()));
  }

  @Test
  void whatAStudyCannotMakeSenseOfIsRefused() {
    Question star = Studies.everyone(Family.STAR, 3);
    StudyOptions usual = StudyOptions.DEFAULT;
    Uncertainty ranges =
        Uncertainty.of(new Uncertainty.Ranges(new double[4], new double[] {1, 1, 1, 1}));
    assertThatThrownBy(() -> run(StudyKind.MEMBERSHIP, with(star, NOISY), usual))
        .hasMessageContaining("rests on proofs");
    assertThatThrownBy(() -> run(StudyKind.SEEDS_NEEDED, with(star, ranges), usual))
        .hasMessageContaining("come from ranges");
    assertThatThrownBy(
            () ->
                run(
                    StudyKind.SEEDS_NEEDED,
                    star.withSubsidy(Subsidy.TEMPORARY.withHorizon(OptionalInt.of(2))),
                    usual))
        .hasMessageContaining("Give a reach");
    assertThatThrownBy(
            () ->
                run(
                    StudyKind.SEEDS_NEEDED,
                    star.withSubsidy(Subsidy.TEMPORARY.withIrreversible(true)),
                    Studies.varying(Against.DURATION, List.of())))
        .hasMessageContaining("makes no difference");
    assertThatThrownBy(
            () ->
                run(
                    StudyKind.SEEDS_NEEDED,
                    star.withGoal(new Goal.Reach(0.5)),
                    Studies.varying(Against.DEADLINE, List.of())))
        .hasMessageContaining("Leave out the reach");
  }

  @Test
  void seedsNeededShowsWhereFewerCanBeConverted() {
    Population star =
        Studies.everyone(Family.STAR, 4).population().withAlpha(person -> person == 4 ? 2 : 0.5);
    Findings findings =
        run(
            StudyKind.SEEDS_NEEDED,
            new Question(star, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE),
            Studies.varying(Against.ALPHA, List.of(0.5, 0.9)));
    assertThat(findings.summary()).contains("fall from 4 to 0").doesNotContain("α");
    assertThat(findings.table().mainColumns(3)).map(Table.Column::key).contains("convertible");
    assertThat(findings.chart().series())
        .map(Series::name)
        .contains("People who can be converted", "Fewer can be converted");
  }
}
