package org.stableinfluence.program;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Population;

/**
 * One person's rule in whole numbers: they adopt unaided exactly when the weights of their green
 * influencers add up to the threshold. A solver's tolerances blur large numbers, so small ones are
 * used wherever they are proved to decide every case as the simulator does.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Rule(int[] influencers, long[] weights, long threshold) {
  /** Weights up to this total stay distinct under the usual integrality tolerance of 1e-5. */
  private static final int SMALL_TOTAL = 1 << 14;

  static Rule of(Population population, int person) {
    long needed = population.needed(person);
    long heard = population.heard(person);
    if (needed == 0 || needed > heard) {
      return new Rule(new int[0], new long[0], Math.min(needed, 1));
    }
    Adjacency ties = population.network().influencers();
    int[] slots = IntStream.range(ties.begin(person), ties.end(person)).toArray();
    Rule exact =
        new Rule(
            Arrays.stream(slots).map(ties::person).toArray(),
            Arrays.stream(slots).mapToLong(ties::strength).toArray(),
            needed);
    if (!population.network().weighted()) {
      return exact;
    }
    Optional<Rule> small =
        exact.restated(
            WholeNumbers.proportionalTo(Arrays.stream(slots).mapToDouble(ties::weight).toArray()));
    for (int total = 4; small.isEmpty() && total <= SMALL_TOTAL; total *= 2) {
      double scale = (double) total / (double) heard;
      small =
          exact.restated(
              Arrays.stream(exact.weights)
                  .asDoubleStream()
                  .map(w -> Math.rint(w * scale))
                  .toArray());
    }
    return small.orElse(exact);
  }

  /** Whether an ordinary solver's tolerances could let a near miss pass for adoption. */
  boolean isDelicate() {
    return threshold > SMALL_TOTAL;
  }

  /**
   * The same rule on other whole weights, if some threshold makes it so. For each sum of the new
   * weights, a knapsack finds the least and the most that the old weights can then add up to.
   */
  private Optional<Rule> restated(double[] others) {
    double sum = Arrays.stream(others).sum();
    if (sum > SMALL_TOTAL) {
      return Optional.empty();
    }
    int total = (int) sum;
    long[] least = new long[total + 1];
    long[] most = new long[total + 1];
    Arrays.fill(least, 1, total + 1, Long.MAX_VALUE / 2);
    Arrays.fill(most, 1, total + 1, Long.MIN_VALUE / 2);
    for (int tie = 0; tie < others.length; tie++) {
      int weight = (int) others[tie];
      for (int to = total; to >= weight; to--) {
        least[to] = Math.min(least[to], least[to - weight] + weights[tie]);
        most[to] = Math.max(most[to], most[to - weight] + weights[tie]);
      }
    }
    int first = IntStream.rangeClosed(0, total).filter(to -> most[to] >= threshold).min().orElse(0);
    return Arrays.stream(least, first, total + 1).allMatch(old -> old >= threshold)
        ? Optional.of(
            new Rule(influencers, Arrays.stream(others).mapToLong(Math::round).toArray(), first))
        : Optional.empty();
  }
}
