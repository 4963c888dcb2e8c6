package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/**
 * Drops every seed that adds nothing to adoption. One pass is enough: a seed that is missed from a
 * set is missed from every subset that does as well.
 */
public final class Trimmer {
  private final Part part;
  private final Meter meter;
  private final int[] order;
  private final double adoption;
  private Cascade cascade;
  private int left;

  /** Tries the seeds from last to first. */
  public Trimmer(Part part, int[] seeds, Meter meter) {
    this.part = part;
    this.meter = meter;
    order = seeds;
    left = seeds.length;
    cascade = Cascade.of(part, seeds, meter);
    adoption = cascade.adoption();
  }

  /** Works until done, which it reports, or until the meter's turn is over. */
  public boolean trim() {
    while (left > 0 && !meter.turnOver()) {
      int seed = order[--left];
      if (!cascade.change(seed, SeedSet.NOBODY, Cascade.ANY_LOSS)) {
        SeedSet without = new SeedSet(part, seeds());
        without.swap(seed, SeedSet.NOBODY);
        if (Replay.of(part, meter).run(without.toArray()).adoption() >= adoption) {
          cascade = Cascade.of(part, without.toArray(), meter);
        }
      } else if (cascade.adoption() < adoption) {
        cascade.revert();
      }
    }
    return left == 0;
  }

  public int[] seeds() {
    return cascade.seeds().toArray();
  }
}
