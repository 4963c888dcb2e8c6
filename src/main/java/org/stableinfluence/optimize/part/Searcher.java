package org.stableinfluence.optimize.part;

import java.util.SplittableRandom;
import org.stableinfluence.optimize.run.Meter;

/** Searches one part on one thread at a time, with random numbers and a meter for its work. */
public abstract class Searcher {
  public final Meter meter;
  protected final Part part;
  protected final Prices prices;
  protected final SplittableRandom random;

  protected Searcher(Part part, SplittableRandom random, Meter meter) {
    this.meter = meter;
    this.part = part;
    this.prices = part.prices();
    this.random = random;
  }
}
