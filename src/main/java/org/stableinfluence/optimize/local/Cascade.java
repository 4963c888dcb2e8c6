package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;

/** The exact outcome of a set of seeds, kept up to date as they change one or two at a time. */
abstract class Cascade {
  /** For {@link #change}: follow the change to its end, however it looks. */
  static final double ANY_LOSS = Double.POSITIVE_INFINITY;

  final Part part;
  final Meter meter;
  final SeedSet seeds;
  private long workWhenMade;

  Cascade(Part part, int[] start, Meter meter) {
    this.part = part;
    this.meter = meter;
    seeds = new SeedSet(part, start);
  }

  /** The quickest kind that can represent these seeds on this part. */
  static Cascade of(Part part, int[] seeds, Meter meter) {
    Cascade cascade =
        part.timing.isTemporary()
            ? new GrowthCascade(part, seeds, meter)
            : LayeredCascade.ifShortEnough(part, seeds, meter)
                .orElseGet(() -> new ScratchCascade(part, seeds, meter));
    cascade.workWhenMade = meter.spent();
    return cascade;
  }

  /** This one or, if it would serve better by now, one made anew for the present seeds. */
  Cascade renewed() {
    return meter.spent() - workWhenMade > lifespan() ? of(part, seeds.toArray(), meter) : this;
  }

  boolean subsidized(int person) {
    return part.isHeld(person) || seeds.contains(person);
  }

  /**
   * Drops one seed and adds another; either may be {@link SeedSet#NOBODY}. It may instead give up,
   * change nothing and return false: when it looks like losing more adopters than is bearable, or
   * when it cannot follow the outcome.
   */
  abstract boolean change(int drop, int add, double bearableLoss);

  /** Takes back the latest change. */
  abstract void revert();

  /** The mean number of adopters over the final cycle. */
  abstract double adoption();

  /** How many are green when the subsidy ends, which guides a search where nothing lasts yet. */
  abstract int reach();

  abstract boolean converted();

  /** The work after which it is worth renewing. */
  long lifespan() {
    return Long.MAX_VALUE;
  }

  /** Whether the person is green in the end. A cascade that does not keep track says no. */
  abstract boolean lasts(int person);
}
