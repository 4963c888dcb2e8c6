package org.stableinfluence.optimize.exact;

import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Part;

/**
 * The best plan and bound for converting one part. It raises the bound by about one seed at a time:
 * each step costs several times the last, so little is lost, and any stop leaves a bound.
 */
public final class ConversionAgenda implements Agenda {
  private static final double STEP = 0.75;

  private final Part part;
  private int[] best;
  private double cost;
  private double bound;

  /** For a part that needs at least one seed. */
  public ConversionAgenda(Part part) {
    this.part = part;
    best = part.open;
    cost = part.cost(best);
    bound = part.prices().cheapest;
  }

  public int[] best() {
    return best;
  }

  public double cost() {
    return cost;
  }

  public double bound() {
    return proved() ? cost : bound;
  }

  public boolean proved() {
    return part.prices().proves(bound, cost);
  }

  @Override
  public @Nullable Query next() {
    double limit =
        Math.min(part.prices().below(cost), part.prices().upTo(bound + STEP * part.prices().mean));
    return proved() ? null : new Query(Demand.CONVERSION, limit);
  }

  @Override
  public boolean stillAsks(Query query) {
    return bound <= query.limit() && query.limit() < cost;
  }

  @Override
  public void costsAtLeast(Demand demand, double least) {
    bound = Math.max(bound, part.prices().roundUp(least));
  }

  @Override
  public void found(int[] seeds) {
    if (part.cost(seeds) <= part.prices().below(cost)) {
      best = seeds;
      cost = part.cost(seeds);
    }
  }
}
