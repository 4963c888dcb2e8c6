package org.stableinfluence.optimize.exact;

import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;

/**
 * The best plan and bound for converting one part. It raises the bound by about one seed at a time:
 * each step costs several times the last, so little is lost, and any stop leaves a bound.
 */
public final class ConversionAgenda implements Agenda {
  private static final double STEP = 0.75;

  private final Part part;
  private final Prices prices;
  private int[] best;
  private double cost;
  private double bound;

  /** For a part that needs at least one seed. */
  public ConversionAgenda(Part part, Prices prices) {
    this.part = part;
    this.prices = prices;
    best = part.open;
    cost = part.cost(best);
    bound = prices.cheapest();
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
    return prices.proves(bound, cost);
  }

  @Override
  public @Nullable Query next() {
    double limit = Math.min(prices.below(cost), prices.upTo(bound + STEP * prices.mean()));
    return proved() ? null : new Query(Demand.CONVERSION, limit);
  }

  @Override
  public boolean stillAsks(Query query) {
    return bound <= query.limit() && query.limit() < cost;
  }

  @Override
  public void costsAtLeast(Demand demand, double least) {
    bound = Math.max(bound, prices.roundUp(least));
  }

  @Override
  public void found(int[] seeds) {
    if (part.cost(seeds) <= prices.below(cost)) {
      best = seeds;
      cost = part.cost(seeds);
    }
  }
}
