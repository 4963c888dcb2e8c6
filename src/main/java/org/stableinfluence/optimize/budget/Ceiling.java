package org.stableinfluence.optimize.budget;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What no plan for one part can exceed at each cost. Immutable. */
final class Ceiling extends Curve {
  private record Point(double cost, double adoption) implements Step {}

  /** Keeps the steps that rise. The costs must rise from 0. */
  Ceiling(double[] costs, double[] adoptions) {
    super(
        rising(
            IntStream.range(0, costs.length).mapToObj(at -> new Point(costs[at], adoptions[at]))));
  }

  /** With the knowledge that exceeding this adoption costs at least so much, which is above 0. */
  Ceiling given(double adoption, double leastCost) {
    return costToExceed(adoption) >= leastCost
        ? this
        : and(new Ceiling(new double[] {0, leastCost}, new double[] {adoption, Double.MAX_VALUE}));
  }

  /** The lower of the two at every cost; this very one if the other adds nothing. */
  Ceiling and(Ceiling other) {
    double[] all =
        DoubleStream.concat(Arrays.stream(costs), Arrays.stream(other.costs)).sorted().toArray();
    Ceiling lower =
        new Ceiling(
            all,
            Arrays.stream(all)
                .map(cost -> Math.min(adoptionWithin(cost), other.adoptionWithin(cost)))
                .toArray());
    return Arrays.equals(lower.costs, costs) && Arrays.equals(lower.adoptions, adoptions)
        ? this
        : lower;
  }
}
