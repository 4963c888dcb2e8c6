package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/**
 * Drops every seed that adds nothing to adoption, from last to first. One pass is enough: a seed
 * that is missed from a set is missed from every subset that does as well.
 */
public final class Trimmer {
  private final int[] seeds;
  private final double adoption;
  private final @Nullable Pruning pruning;
  private Cascade cascade;
  private int untried;

  public Trimmer(Part part, int[] seeds, Meter meter) {
    this.seeds = seeds;
    cascade = Cascade.of(part, seeds, meter);
    adoption = cascade.adoption();
    untried = seeds.length;
    // Under a temporary subsidy those who last sustain one another: growth need only reach them.
    pruning =
        part.timing.isTemporary()
            ? new Pruning(
                new Closure(part.withTargets(part.where(cascade::lasts)), meter), seeds, meter)
            : null;
  }

  /** Works until the meter's turn is over, or until it has the seeds that are needed. */
  public Optional<int[]> trim() {
    if (pruning != null) {
      return pruning.prune() ? Optional.of(Pruning.reversed(pruning.kept())) : Optional.empty();
    }
    while (untried > 0 && !cascade.meter.turnOver()) {
      int seed = seeds[--untried];
      if (!cascade.change(seed, SeedSet.NOBODY, Cascade.ANY_LOSS)) {
        int[] without =
            Arrays.stream(cascade.seeds.toArray()).filter(other -> other != seed).toArray();
        if (Replay.of(cascade.part, cascade.meter).run(without).adoption() >= adoption) {
          cascade = Cascade.of(cascade.part, without, cascade.meter);
        }
      } else if (cascade.adoption() < adoption) {
        cascade.revert();
      }
    }
    return untried == 0 ? Optional.of(cascade.seeds.toArray()) : Optional.empty();
  }
}
