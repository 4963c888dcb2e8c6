package org.stableinfluence.optimize.local;

import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.run.Meter;

/** A local search for cheap seeds that convert a part. */
public interface Converter {
  static Converter of(Part part, Prices prices, SplittableRandom random, Meter meter) {
    return part.timing.isTemporary()
        ? new Sweep(part, prices, random, meter)
        : new SwapWalk(part, prices, random, meter);
  }

  /** Searches until the meter's turn is over. */
  void search();

  /** The cheapest seeds found, which convert the part. */
  int[] best();

  /** Goes on from seeds that convert the part. */
  void moveTo(int[] seeds);
}
