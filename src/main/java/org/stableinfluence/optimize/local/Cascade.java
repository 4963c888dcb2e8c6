package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;

/** The exact outcome of a set of seeds, kept up to date as they change one or two at a time. */
interface Cascade {
  /** For {@link #change}: follow the change to its end, however it looks. */
  double ANY_LOSS = Double.POSITIVE_INFINITY;

  /** The quickest kind that can represent these seeds on this part. */
  static Cascade of(Part part, int[] seeds, Meter meter) {
    if (part.timing.isTemporary()) {
      return new GrowthCascade(part, seeds, meter);
    }
    return LayeredCascade.of(part, seeds, meter)
        .orElseGet(() -> new ScratchCascade(part, seeds, meter));
  }

  SeedSet seeds();

  /**
   * Drops one seed and adds another; either may be {@link SeedSet#NOBODY}. It may instead give up,
   * change nothing and return false: when it looks like losing more adopters than is bearable, or
   * when it cannot follow the outcome.
   */
  boolean change(int drop, int add, double bearableLoss);

  /** Takes back the latest change. */
  void revert();

  /** The mean number of adopters over the final cycle. */
  double adoption();

  /** How many are green when the subsidy ends, which guides a search where nothing lasts yet. */
  int reach();

  boolean converted();

  /** Whether, after so much work, one made anew for the present seeds would serve better. */
  default boolean isWorthRenewing(long workSinceMade) {
    return false;
  }

  /** Whether the person is green in the end. A cascade that does not keep track says no. */
  boolean lasts(int person);
}
