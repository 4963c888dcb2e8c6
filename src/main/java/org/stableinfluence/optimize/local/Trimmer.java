package org.stableinfluence.optimize.local;

import java.util.Optional;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.run.Meter;

/**
 * Drops every seed that adds nothing to adoption, from last to first. One pass is enough: a seed
 * that is missed from a set is missed from every subset that does as well.
 */
public interface Trimmer {
  static Trimmer of(Part part, int[] seeds, Meter meter) {
    Cascade cascade = Cascade.of(part, seeds, meter);
    if (!part.timing.isTemporary()) {
      return new TimedTrimmer(part, cascade, meter);
    }
    // Those who last sustain one another, so it is enough that growth still reaches them all.
    Closure reaching = new Closure(part.withTargets(part.where(cascade::lasts)), meter);
    Pruning pruning = new Pruning(reaching, seeds, meter);
    return () -> pruning.prune() ? Optional.of(Pruning.reversed(pruning.kept())) : Optional.empty();
  }

  /** Works until the meter's turn is over, or until it has the seeds that are needed. */
  Optional<int[]> trim();
}
