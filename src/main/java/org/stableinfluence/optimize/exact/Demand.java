package org.stableinfluence.optimize.exact;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.ReplayTrial;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Optimality;

/**
 * What seeds must achieve: a long-term adoption of more than the floor, or {@link #CONVERSION}.
 * More seeds never hurt, which is all that the exact search relies on.
 */
public record Demand(double floor) {
  /** To convert the part's targets. */
  public static final Demand CONVERSION = new Demand(Double.POSITIVE_INFINITY);

  Trial trial(Part part, Meter meter) {
    return equals(CONVERSION)
        ? Trial.converting(part, meter)
        : new ReplayTrial(part, meter, replay -> Optimality.exceeds(replay.adoption(), floor));
  }
}
