package org.stableinfluence.optimize.budget;

import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.exact.Agenda;
import org.stableinfluence.optimize.exact.Demand;

/**
 * Closes the gap between a part's plans and its ceiling up to the cost that matters. From below, it
 * settles one cost after another, which ends in a proof. From above, it shaves the ceiling at that
 * cost, which gives a bound where the proof is out of reach.
 */
final class CurveAgenda implements Agenda {
  private static final double STEP = 0.75;
  private static final double SHAVE = 0.25;

  final Ledger ledger;
  private final boolean fromAbove;

  /** The highest cost that matters for now. */
  double focus;

  CurveAgenda(Ledger ledger, boolean fromAbove) {
    this.ledger = ledger;
    this.fromAbove = fromAbove;
  }

  @Override
  public @Nullable Query next() {
    double top = Math.min(ledger.limit, ledger.prices.upTo(focus));
    double floor;
    if (fromAbove) {
      double known = ledger.plans.adoptionWithin(top);
      double hoped = ledger.ceiling.adoptionWithin(top);
      floor = Math.max(known, Math.ceil(hoped - 1 - SHAVE * (hoped - known)));
    } else {
      floor = ledger.plans.adoptionWithin(Math.min(top, ledger.firstGap()));
    }
    double least = ledger.ceiling.costToExceed(floor);
    double known = ledger.plans.costToExceed(floor);
    if (least > top || least >= known) {
      return null;
    }
    double limit = Math.min(ledger.limit, ledger.prices.upTo(least + STEP * ledger.prices.mean()));
    return new Query(
        new Demand(floor),
        Double.isFinite(known) ? Math.min(limit, ledger.prices.below(known)) : limit);
  }

  @Override
  public boolean stillAsks(Query query) {
    double floor = query.demand().floor();
    return ledger.ceiling.costToExceed(floor) <= query.limit()
        && query.limit() < ledger.plans.costToExceed(floor);
  }

  @Override
  public void costsAtLeast(Demand demand, double cost) {
    ledger.enterBound(demand.floor(), cost);
  }

  @Override
  public void found(int[] seeds) {
    ledger.enter(seeds);
  }
}
