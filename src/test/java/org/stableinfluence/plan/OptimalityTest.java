package org.stableinfluence.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.program.Method;
import org.stableinfluence.testing.Exhaustive;
import org.stableinfluence.testing.TinyCases;

class OptimalityTest {
  private static Question lockingFirst(Population population, double cost, Goal goal) {
    return new Question(
            population.withCost(person -> person == 0 ? cost : 1 + person % 3 * 0.5),
            Subsidy.TEMPORARY,
            goal)
        .withLocks(Group.of(0), Group.NOBODY);
  }

  private static Population population(Random random) {
    return Population.of(TinyCases.network(random, 7, Direction.IGNORE, false), 0.7);
  }

  @Property(seed = "1", tries = 25)
  void aLockedCostChangesNoScoreUnderAnyMethod(@ForAll Random random) {
    Population population = population(random);
    int spare = random.nextInt(4);
    for (Method method : Method.values()) {
      for (double cost : new double[] {1e15, 1e30}) {
        assertSameScore(
            method,
            lockingFirst(population, 0, Goal.CONVERT_EVERYONE),
            lockingFirst(population, cost, Goal.CONVERT_EVERYONE));
      }
      assertSameScore(
          method,
          lockingFirst(population, 0, new Goal.SpendBudget(spare)),
          lockingFirst(population, 1e15, new Goal.SpendBudget(1e15 + spare)));
    }
  }

  private static void assertSameScore(Method method, Question free, Question dear) {
    Plan plan = method.optimize(dear, Effort.seconds(600), Monitor.NONE);
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.score()).isEqualTo(Exhaustive.optimum(free).orElseThrow());
  }

  @Test
  void anOpenGapSurvivesTheTotalThatIsShownAndSaved() {
    for (double cost : new double[] {1e15, 1e30}) {
      Question question = lockingFirst(population(new Random(1)), cost, Goal.CONVERT_EVERYONE);
      Group convertible = Reachability.check(question);
      Group seeds = question.candidates();
      Plan.Spent spent = new Plan.Spent(0, 0, Plan.Ending.TIME_LIMIT);
      Plan plan = Plan.scored(question, convertible, seeds, 1, spent);
      assertThat(plan.isOptimal()).isFalse();
      assertThat(Plan.replay(question, convertible, seeds, plan.bound(), spent).ending())
          .isEqualTo(Plan.Ending.TIME_LIMIT);
    }
  }

  @Test
  void locksJustOverAnEnormousBudgetAreRefused() {
    Question question =
        lockingFirst(population(new Random(1)), 1e15, new Goal.SpendBudget(1e15 - 1));
    assertThatThrownBy(() -> Reachability.check(question)).isInstanceOf(NoPlanException.class);
  }
}
