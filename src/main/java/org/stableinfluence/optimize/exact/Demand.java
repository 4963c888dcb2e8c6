package org.stableinfluence.optimize.exact;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.ReplayTrial;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/** What seeds must achieve. More seeds never hurt, which is all that the exact search relies on. */
public sealed interface Demand {
  Demand CONVERSION = new Conversion();

  Trial trial(Part part, Meter meter);

  /** Whether meeting this demand meets the other too, so that the other's rows hold for it. */
  boolean implies(Demand other);

  /** Convert the part's targets. */
  record Conversion() implements Demand {
    @Override
    public Trial trial(Part part, Meter meter) {
      return Trial.converting(part, meter);
    }

    @Override
    public boolean implies(Demand other) {
      return other instanceof Conversion;
    }
  }

  /** Reach a long-term adoption of more than the floor. */
  record Adoption(double floor) implements Demand {
    @Override
    public Trial trial(Part part, Meter meter) {
      return ReplayTrial.exceeding(floor, part, meter);
    }

    @Override
    public boolean implies(Demand other) {
      return other instanceof Adoption lower && lower.floor <= floor;
    }
  }
}
