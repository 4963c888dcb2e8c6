package org.stableinfluence.optimize.local;

import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/** A local search for cheap seeds that convert a part. */
public abstract class Converter extends Searcher {
  /** False during the first pass, which only drops seeds. */
  boolean swapping;

  Converter(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
  }

  public static Converter of(Part part, SplittableRandom random, Meter meter) {
    return part.timing.isTemporary()
        ? new Sweep(part, random, meter)
        : new SwapWalk(part, random, meter);
  }

  /** Searches until the meter's turn is over. */
  public abstract void search();

  /** The cheapest seeds found, which convert the part. */
  public abstract int[] best();

  /** Goes on from seeds that convert the part. */
  public abstract void moveTo(int[] seeds);
}
