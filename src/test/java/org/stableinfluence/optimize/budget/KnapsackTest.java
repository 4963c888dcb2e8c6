package org.stableinfluence.optimize.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.optimize.Parts;

class KnapsackTest {
  private static Ceiling curve(Random random, int steps, int rise) {
    double[] costs = new double[steps];
    double[] adoptions = new double[steps];
    for (int step = 1; step < steps; step++) {
      costs[step] = costs[step - 1] + 1 + random.nextInt(rise);
      adoptions[step] = adoptions[step - 1] + 1 + random.nextInt(rise);
    }
    return new Ceiling(costs, adoptions);
  }

  private static double best(List<Ceiling> curves, int budget) {
    double[] most = new double[budget + 1];
    for (Ceiling curve : curves) {
      for (int spent = budget; spent >= 0; spent--) {
        for (int step = 1; step < curve.steps() && curve.cost(step) <= spent; step++) {
          most[spent] =
              Math.max(most[spent], most[spent - (int) curve.cost(step)] + curve.adoption(step));
        }
      }
    }
    return most[budget];
  }

  private static double solve(List<Ceiling> curves, int budget, boolean optimistic) {
    int[] chosen = new int[curves.size()];
    long[] weights = LongStream.generate(() -> 1).limit(curves.size()).toArray();
    double adoption =
        new Knapsack(weights, budget, optimistic, Parts.meter()).solve(curves, chosen);
    if (!optimistic) {
      assertThat(
              IntStream.range(0, chosen.length)
                  .mapToDouble(index -> curves.get(index).adoption(chosen[index]))
                  .sum())
          .isCloseTo(adoption, within(1e-9));
      assertThat(
              IntStream.range(0, chosen.length)
                  .mapToDouble(index -> curves.get(index).cost(chosen[index]))
                  .sum())
          .isLessThanOrEqualTo(budget);
    }
    return adoption;
  }

  @Property(seed = "1", tries = 200)
  void isExactWithFewSteps(@ForAll Random random) {
    List<Ceiling> curves =
        Stream.generate(() -> curve(random, 1 + random.nextInt(6), 40))
            .limit(1 + random.nextInt(9))
            .toList();
    int budget = random.nextInt(400);
    assertThat(solve(curves, budget, false))
        .isEqualTo(solve(curves, budget, true))
        .isEqualTo(best(curves, budget));
  }

  @Property(seed = "2", tries = 3)
  void wideCellsKeepTheOptimumBetweenPlanAndBound(@ForAll Random random) {
    List<Ceiling> curves = Stream.generate(() -> curve(random, 8, 1000)).limit(20).toList();
    assertThat(best(curves, 30_000))
        .isBetween(solve(curves, 30_000, false), solve(curves, 30_000, true));
  }

  @Property(seed = "3", tries = 5)
  void isExactWithLargeCostsAndFewAdopters(@ForAll Random random) {
    List<Ceiling> curves =
        Stream.generate(() -> curve(random, 6, 40)).map(KnapsackTest::dearer).limit(30).toList();
    assertThat(solve(curves, 50_000, false))
        .isEqualTo(solve(curves, 50_000, true))
        .isEqualTo(best(curves, 50_000));
  }

  private static Ceiling dearer(Ceiling curve) {
    return new Ceiling(
        IntStream.range(0, curve.steps())
            .mapToDouble(step -> 97 * curve.cost(step) + step)
            .toArray(),
        IntStream.range(0, curve.steps()).mapToDouble(curve::adoption).toArray());
  }
}
