package org.stableinfluence.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;
import org.stableinfluence.testing.Exhaustive;
import org.stableinfluence.testing.TinyCases;

class OptimizerTest {
  private static final Effort AMPLE = Effort.seconds(1).withWorkLimit(5_000_000_000L);

  @Property(seed = "1", tries = 1500)
  void agreesWithExhaustiveSearch(@ForAll Random random) {
    check(TinyCases.question(random, 10), Engines.BOTH);
  }

  @Property(seed = "2", tries = 30)
  void agreesWithExhaustiveSearchWhereLocalSearchJoinsIn(@ForAll Random random) {
    Population population =
        TinyCases.population(
            random, TinyCases.network(random, 14, Direction.IGNORE, random.nextBoolean()));
    check(
        new Question(
            population, TinyCases.subsidy(random), new Goal.SpendBudget(random.nextInt(6))),
        Engines.BOTH);
  }

  @Property(seed = "3", tries = 400)
  void ojAlgoAloneAgreesWithExhaustiveSearch(@ForAll Random random) {
    check(TinyCases.question(random, 9), Engines.OJALGO);
  }

  @Property(seed = "4", tries = 400)
  void theBoundHoldsWhereverTheSearchStops(@ForAll Random random) {
    Question question = TinyCases.question(random, 10);
    Exhaustive.optimum(question)
        .ifPresent(
            optimum -> {
              Effort effort =
                  AMPLE.withWorkLimit(
                      random.nextInt(4) == 0 ? random.nextInt(3) : random.nextInt(40_000));
              Plan plan = Optimizer.optimize(question, effort, Monitor.NONE);
              assertThat(optimum)
                  .isBetween(
                      Math.min(plan.value(), plan.bound()) - 1e-9,
                      Math.max(plan.value(), plan.bound()) + 1e-9);
            });
  }

  private static void check(Question question, Engines engines) {
    OptionalDouble optimum = Exhaustive.optimum(question);
    if (optimum.isEmpty()) {
      assertThatThrownBy(() -> Optimizer.optimize(question, AMPLE, Monitor.NONE, engines))
          .isInstanceOf(NoPlanException.class);
      return;
    }
    Plan plan = Optimizer.optimize(question, AMPLE, Monitor.NONE, engines);
    assertThat(plan.value()).isCloseTo(optimum.getAsDouble(), within(1e-9));
    assertThat(plan.ending()).isEqualTo(Plan.Ending.PROOF);
    for (int seed : plan.seeds().minus(question.lockedIn()).toArray()) {
      Outcome without =
          Outcome.of(question.population(), question.subsidy(), plan.seeds().minus(Group.of(seed)));
      if (question.goal() instanceof Goal.SpendBudget) {
        assertThat(without.longTermAdoption()).isLessThan(plan.value());
      } else {
        assertThat(Plan.answers(question, without)).isFalse();
      }
    }
  }

  @Test
  void oneSeedConvertsALongPathUnderAShortSubsidy() {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    for (int person = 0; person < 2000; person++) {
      builder.addPerson("p" + person);
      builder.addEdge(Math.max(0, person - 1), person);
    }
    Question question =
        new Question(
            Population.of(builder.build(), 0.5), Subsidy.lasting(3), Goal.CONVERT_EVERYONE);
    Plan plan = Optimizer.optimize(question, AMPLE, Monitor.NONE);
    assertThat(plan.seeds().size()).isEqualTo(1);
    assertThat(plan.isOptimal()).isTrue();
  }

  private static Question ring(int people) {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    IntStream.range(0, people).forEach(person -> builder.addPerson("p" + person));
    IntStream.range(0, people).forEach(person -> builder.addEdge(person, (person + 1) % people));
    return new Question(
        Population.of(builder.build(), 1), Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
  }

  @Test
  void ojAlgoAloneBorrowsNoOtherBound() {
    Effort none = AMPLE.withWorkLimit(1);
    assertThat(Method.AUTO.optimize(ring(20), none, Monitor.NONE).bound()).isEqualTo(10);
    assertThat(Method.OJALGO.optimize(ring(20), none, Monitor.NONE).bound()).isEqualTo(1);
    assertThat(Method.OJALGO.optimize(ring(20), AMPLE, Monitor.NONE).bound()).isEqualTo(10);
  }

  @Test
  void ojAlgoAloneRefusesAPartTooLargeForIt() {
    assertThatThrownBy(() -> Method.OJALGO.optimize(ring(151), AMPLE, Monitor.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("150", "151", "default method");
  }

  @Test
  void anEnormousCostDoesNotHideAnOpenGap() {
    Population population =
        Population.of(TinyCases.network(new Random(3), 700, Direction.IGNORE, false), 0.6)
            .withCost(person -> person == 0 ? 1e15 : 1);
    Question question =
        new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE)
            .withLocks(Group.of(0), Group.NOBODY);
    assertThat(Optimizer.optimize(question, AMPLE.withWorkLimit(1), Monitor.NONE).isOptimal())
        .isFalse();
  }

  @Test
  void aLargeBudgetIsSpentToTheLastPenny() {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    builder.addEdge(builder.addPerson("A"), builder.addPerson("B"));
    builder.addEdge(builder.addPerson("C"), builder.addPerson("D"));
    Population population =
        Population.of(builder.build(), 0.5).withCost(person -> person < 2 ? 1e8 : 0.3);
    Question question =
        new Question(population, Subsidy.TEMPORARY, new Goal.SpendBudget(100000000.3))
            .withLocks(Group.of(0), Group.NOBODY);
    assertThat(Optimizer.optimize(question, AMPLE, Monitor.NONE).value()).isEqualTo(4);
  }
}
