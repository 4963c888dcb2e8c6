package org.stableinfluence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;

/** The paper's hardness reductions: the best seeds of its network solve the covering problem. */
class ReductionsTest {
  private static final int ELEMENTS = 5;

  @Property(tries = 40, seed = "1")
  void convertingEveryoneSolvesSetCover(@ForAll Random random) {
    int[] subsets = subsets(random);
    int smallestCover =
        choices(subsets)
            .filter(choice -> covered(subsets, choice) == ELEMENTS)
            .map(Integer::bitCount)
            .min()
            .orElseThrow();
    assertThat(best(subsets, Goal.CONVERT_EVERYONE, random)).isEqualTo(smallestCover);
  }

  @Property(tries = 40, seed = "2")
  void spendingABudgetSolvesMaximumCoverage(@ForAll Random random) {
    int[] subsets = subsets(random);
    int budget = 1 + random.nextInt(2);
    int mostCovered =
        choices(subsets)
            .filter(choice -> Integer.bitCount(choice) <= budget)
            .map(choice -> covered(subsets, choice))
            .max()
            .orElseThrow();
    assertThat(best(subsets, new Goal.SpendBudget(budget), random)).isEqualTo(2 * mostCovered);
  }

  /** As bit masks; every element is in one or two. */
  private static int[] subsets(Random random) {
    int[] subsets = new int[2 + random.nextInt(4)];
    for (int draw = 0; draw < 2 * ELEMENTS; draw++) {
      subsets[random.nextInt(subsets.length)] |= 1 << (draw / 2);
    }
    return subsets;
  }

  private static IntStream choices(int[] subsets) {
    return IntStream.range(0, 1 << subsets.length);
  }

  private static int covered(int[] subsets, int choice) {
    return Integer.bitCount(
        IntStream.range(0, subsets.length)
            .filter(index -> (choice >> index & 1) == 1)
            .reduce(0, (union, index) -> union | subsets[index]));
  }

  private static double best(int[] subsets, Goal goal, Random random) {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    IntStream.range(0, subsets.length).forEach(index -> builder.addPerson("subset" + index));
    for (int element = 0; element < ELEMENTS; element++) {
      int node = builder.addPerson("element" + element);
      builder.addEdge(node, builder.addPerson("dummy" + element));
      for (int index = 0; index < subsets.length; index++) {
        builder.addEdge(node, index, subsets[index] >> element & 1);
      }
    }
    Population population =
        Population.of(
            builder.build(),
            person ->
                person < subsets.length
                    ? 1.01
                    : (person - subsets.length) % 2 == 0 ? 1.0 / (subsets.length + 1) : 1);
    Subsidy subsidy =
        random.nextBoolean() ? Subsidy.TEMPORARY : Subsidy.lasting(3 + random.nextInt(2));
    Plan plan =
        Method.AUTO.optimize(
            new Question(population, subsidy, goal), Effort.seconds(60), Monitor.NONE);
    assertThat(plan.isOptimal()).isTrue();
    return plan.value();
  }
}
