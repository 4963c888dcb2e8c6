package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.Optional;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/** Trims a plan for a fixed duration by trying it without each seed in turn. */
final class TimedTrimmer implements Trimmer {
  private final Part part;
  private final Meter meter;
  private final int[] order;
  private final double adoption;
  private Cascade cascade;
  private int left;

  TimedTrimmer(Part part, Cascade cascade, Meter meter) {
    this.part = part;
    this.meter = meter;
    this.cascade = cascade;
    order = cascade.seeds.toArray();
    left = order.length;
    adoption = cascade.adoption();
  }

  @Override
  public Optional<int[]> trim() {
    while (left > 0 && !meter.turnOver()) {
      int seed = order[--left];
      if (!cascade.change(seed, SeedSet.NOBODY, Cascade.ANY_LOSS)) {
        int[] without =
            Arrays.stream(cascade.seeds.toArray()).filter(other -> other != seed).toArray();
        if (Replay.of(part, meter).run(without).adoption() >= adoption) {
          cascade = Cascade.of(part, without, meter);
        }
      } else if (cascade.adoption() < adoption) {
        cascade.revert();
      }
    }
    return left == 0 ? Optional.of(cascade.seeds.toArray()) : Optional.empty();
  }
}
