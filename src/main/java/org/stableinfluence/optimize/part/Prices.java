package org.stableinfluence.optimize.part;

import java.util.Arrays;
import org.stableinfluence.plan.Optimality;

/**
 * Which total costs a part's open people can add up to. When their costs are all multiples of one
 * grain, bounds round up to it. Otherwise {@link Optimality} says which totals are equal.
 */
public final class Prices {

  private static final double GRAIN_DUST = 1e-4;
  private static final int FINEST_DIVISION = 10_000;
  private static final double MOST_GRAINS = 1e9;

  private final double grain;
  public final double cheapest;
  public final double dearest;
  public final double mean;

  Prices(Part part) {
    double[] costs = Arrays.stream(part.open).mapToDouble(person -> part.cost[person]).toArray();
    double total = part.cost(part.open);
    cheapest = Arrays.stream(costs).min().orElse(1);
    dearest = Arrays.stream(costs).max().orElse(1);
    mean = costs.length == 0 ? 1 : total / costs.length;
    int division = 1;
    while (division <= FINEST_DIVISION && !allMultiples(costs, cheapest / division)) {
      division++;
    }
    boolean usable = division <= FINEST_DIVISION && total / cheapest * division <= MOST_GRAINS;
    grain = usable ? cheapest / division : 0;
  }

  /** Moves a cost that fails to the front, where it is likely to fail the next unit at once. */
  private static boolean allMultiples(double[] costs, double unit) {
    for (int index = 0; index < costs.length; index++) {
      double cost = costs[index];
      if (Math.abs(cost - Math.rint(cost / unit) * unit) > 1e-14 * cost) {
        costs[index] = costs[0];
        costs[0] = cost;
        return false;
      }
    }
    return true;
  }

  /** A spending limit that admits just the totals less than this one. */
  public double below(double total) {
    return grain == 0
        ? Optimality.below(total)
        : (Math.ceil(total / grain - GRAIN_DUST) - 0.5) * grain;
  }

  /** A spending limit that admits the totals up to this one, safe against rounding. */
  public double upTo(double total) {
    double safe = total * (1 + Optimality.ROUNDING / 2);
    return grain == 0 ? safe : (Math.floor(safe / grain) + 0.5) * grain;
  }

  /** The least that can be spent, given that it is at least this much. */
  public double roundUp(double bound) {
    return grain == 0 ? bound : Math.ceil(bound / grain - GRAIN_DUST) * grain;
  }

  /** A sum of costs without its rounding error. */
  public double exact(double total) {
    return grain == 0 ? total : Math.rint(total / grain) * grain;
  }

  /** Whether a proved bound leaves no room for a total less than this one. */
  public boolean proves(double bound, double total) {
    return bound >= below(total);
  }
}
