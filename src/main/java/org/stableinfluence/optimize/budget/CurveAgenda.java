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

  final PartCurve curve;
  private final boolean fromAbove;

  /** The highest cost that matters for now. */
  double focus;

  CurveAgenda(PartCurve curve, boolean fromAbove) {
    this.curve = curve;
    this.fromAbove = fromAbove;
  }

  @Override
  public @Nullable Query next() {
    double top = Math.min(curve.limit, curve.part.prices().upTo(focus));
    double floor;
    if (fromAbove) {
      double known = curve.plans.adoptionWithin(top);
      double hoped = curve.ceiling.adoptionWithin(top);
      floor = Math.max(known, Math.ceil(hoped - 1 - SHAVE * (hoped - known)));
    } else {
      floor = curve.plans.adoptionWithin(Math.min(top, curve.firstGap()));
    }
    double least = curve.ceiling.costToExceed(floor);
    double known = curve.plans.costToExceed(floor);
    if (least > top || least >= known) {
      return null;
    }
    double limit =
        Math.min(curve.limit, curve.part.prices().upTo(least + STEP * curve.part.prices().mean));
    return new Query(
        new Demand(floor),
        Double.isFinite(known) ? Math.min(limit, curve.part.prices().below(known)) : limit);
  }

  @Override
  public boolean stillAsks(Query query) {
    double floor = query.demand().floor();
    return curve.ceiling.costToExceed(floor) <= query.limit()
        && query.limit() < curve.plans.costToExceed(floor);
  }

  @Override
  public void costsAtLeast(Demand demand, double cost) {
    curve.enterBound(demand.floor(), cost);
  }

  @Override
  public void found(int[] seeds) {
    curve.enter(seeds);
  }
}
