package org.stableinfluence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.testing.Exhaustive;
import org.stableinfluence.testing.TinyCases;

class AgainstExhaustiveSearchTest {
  private static final int PEOPLE = 8;

  /** Those with the best value from which no free seed can be dropped. */
  private static Set<Group> optimalPlans(Question question) {
    double best = Exhaustive.optimum(question).orElseThrow();
    boolean budgeted = question.goal() instanceof Goal.SpendBudget;
    Set<Group> asGood =
        Exhaustive.answers(question)
            .filter(run -> Math.abs((budgeted ? run.longTermAdoption() : run.cost()) - best) < 1e-9)
            .map(Outcome::seeds)
            .collect(Collectors.toSet());
    return asGood.stream()
        .filter(
            plan -> plan.stream().noneMatch(seed -> asGood.contains(plan.minus(Group.of(seed)))))
        .collect(Collectors.toSet());
  }

  @Property(seed = "51", tries = 400)
  void everySomeAndNoneAreExact(@ForAll long seed, @ForAll boolean inTheField) {
    Random random = new Random(seed);
    Question question =
        inTheField ? Studies.inTheField(random, PEOPLE, false) : TinyCases.question(random, PEOPLE);
    if (Exhaustive.optimum(question).isEmpty()) {
      assertThatThrownBy(() -> Studies.run(StudyKind.MEMBERSHIP, question))
          .isInstanceOf(NoPlanException.class);
      return;
    }
    Set<Group> plans = optimalPlans(question);
    Findings findings = Studies.run(StudyKind.MEMBERSHIP, question);

    List<?> found = findings.people().orElseThrow().values();
    for (int person = 0; person < found.size(); person++) {
      Group one = Group.of(person);
      long holding = plans.stream().filter(plan -> plan.containsAll(one)).count();
      String expected = holding == 0 ? "none" : holding == plans.size() ? "every" : "some";
      assertThat(found.get(person)).as("person %d of %s", person, plans).isEqualTo(expected);
    }
    assertThat(findings.plans()).map(Proposal::seeds).doesNotHaveDuplicates().isSubsetOf(plans);
    assertThat(findings.summary().contains("is unique")).isEqualTo(plans.size() == 1);
    assertThat(Studies.isComplete(findings)).isTrue();
  }

  @Property(seed = "52", tries = 250)
  void theBudgetCurveIsExact(@ForAll long seed) {
    Question question = TinyCases.question(new Random(seed), PEOPLE);
    Findings findings = Studies.run(StudyKind.BUDGET_CURVE, question);

    List<JsonNode> points = Studies.points(findings);
    double first = Math.ceil(question.population().cost(question.lockedIn()));
    for (int index = 0; index < points.size(); index++) {
      JsonNode point = points.get(index);
      Question spend = question.withGoal(new Goal.SpendBudget(first + index));
      assertThat(point.get("budget").asDouble()).isEqualTo(first + index);
      assertThat(point.get("longTermAdoption").asDouble())
          .isCloseTo(Exhaustive.optimum(spend).orElseThrow(), within(1e-9))
          .isCloseTo(point.get("bound").asDouble(), within(1e-9));
      assertThat(point.get("status").asText()).isEqualTo("optimal");
      assertThat(findings.plans().get(index).seeds()).isIn(optimalPlans(spend));
    }
    Exhaustive.optimum(question.withGoal(Goal.CONVERT_EVERYONE))
        .ifPresent(cost -> assertThat(first + points.size() - 1).isEqualTo(Math.ceil(cost)));
  }

  @Property(seed = "53", tries = 90)
  void theSeedsNeededAreExact(@ForAll long seed, @ForAll Against against) {
    Random random = new Random(seed);
    Population population = TinyCases.population(random, PEOPLE - 1);
    Subsidy subsidy = TinyCases.subsidy(random);
    Question question = new Question(population, subsidy, Goal.CONVERT_EVERYONE);
    StudyOptions options = Studies.varying(against, List.of());

    Findings findings = Studies.run(StudyKind.SEEDS_NEEDED, question, options);
    for (JsonNode point : Studies.points(findings)) {
      JsonNode value = point.get(against.keyword());
      OptionalInt steps = value.isNull() ? OptionalInt.empty() : OptionalInt.of(value.asInt());
      OptionalDouble expected =
          Exhaustive.optimum(
              switch (against) {
                case ALPHA ->
                    new Question(
                        population.withAlpha(p -> population.alpha(p) > 1 ? 2 : value.asDouble()),
                        subsidy,
                        Goal.CONVERT_EVERYONE);
                case DURATION -> new Question(population, new Subsidy(steps), question.goal());
                case DEADLINE -> new Question(population, subsidy, new Goal.ConvertEveryone(steps));
              });
      assertThat(point.get("status").asText())
          .isEqualTo(expected.isPresent() ? "optimal" : "impossible");
      assertThat(point.get("cost").asDouble()).isCloseTo(expected.orElse(0), within(1e-9));
    }
    for (Proposal plan : findings.plans()) {
      assertThat(plan.seeds()).isIn(optimalPlans(plan.question()));
    }
  }

  @Property(seed = "59", tries = 100)
  void theBudgetCurveIsExactInTheField(@ForAll long seed) {
    Question question = Studies.inTheField(new Random(seed), PEOPLE - 1, false);
    Findings findings = Studies.run(StudyKind.BUDGET_CURVE, question);
    for (Proposal plan : findings.plans()) {
      assertThat(plan.question().hasGroupBudgets()).isEqualTo(question.hasGroupBudgets());
      assertThat(plan.seeds()).isIn(optimalPlans(plan.question()));
      assertThat(plan.plan().orElseThrow().isOptimal()).isTrue();
    }
    if (question.subsidy().horizon().isPresent() && !question.hasGroupBudgets()) {
      assertThat(findings.plans().get(findings.plans().size() - 1).outcome().longTermAdoption())
          .isEqualTo(
              Exhaustive.optimum(question.withGoal(new Goal.SpendBudget(1e6))).orElseThrow());
    }
  }

  @Property(seed = "60", tries = 60)
  void theSeedsNeededForAReachAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    Question question = Studies.inTheField(random, PEOPLE - 1, false).withGoal(new Goal.Reach(0.5));
    Against against =
        question.subsidy().irreversible() || random.nextBoolean()
            ? Against.ALPHA
            : Against.DURATION;
    List<Double> values = against == Against.ALPHA ? List.of(0.2, 0.5, 1.0) : List.of(1.0, 2.0);
    Assume.that(Exhaustive.optimum(against.varied(question, values.get(0))).isPresent());
    for (Proposal plan :
        Studies.run(StudyKind.SEEDS_NEEDED, question, Studies.varying(against, values)).plans()) {
      assertThat(plan.question().subsidy().horizon()).isEqualTo(question.subsidy().horizon());
      assertThat(plan.seeds()).isIn(optimalPlans(plan.question()));
    }
  }
}
