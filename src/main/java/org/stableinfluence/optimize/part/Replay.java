package org.stableinfluence.optimize.part;

import org.stableinfluence.model.BadInputException;
import org.stableinfluence.optimize.run.Meter;

/**
 * The exact dynamics on one part, from scratch, without keeping a trajectory or allocating. Parts
 * of up to 64 people without weights run on single words.
 */
public abstract sealed class Replay permits WordReplay, EventReplay {
  /** Directed ties can cycle for so long that no search could go on trying seeds. */
  public static final class Endless extends BadInputException {
    Endless() {
      super(
          "Some seeds set off a cycle too long to follow. Use a temporary subsidy, or ignore the direction of ties.");
    }
  }

  private static final int MOST_STEPS = 1 << 20;

  final Part part;
  final Meter meter;
  double adoption;
  boolean converted;
  int steps;
  int period;

  Replay(Part part, Meter meter) {
    this.part = part;
    this.meter = meter;
  }

  public static Replay of(Part part, Meter meter) {
    return part.size <= Long.SIZE && part.audience.strengths == null
        ? new WordReplay(part, meter)
        : new EventReplay(part, meter);
  }

  /** The next step after the subsidy, unless there have been too many. */
  int older(int age) {
    if (age > MOST_STEPS + part.volume()) {
      throw new Endless();
    }
    return age + 1;
  }

  /** With a horizon: the steps that follow the subsidy. */
  int stepsUnaided() {
    return Math.max(0, part.timing.horizon() + 1 - part.timing.duration());
  }

  /** Runs with the part's held seeds and the first {@code count} of these. */
  public abstract Replay run(int[] seeds, int count);

  public Replay run(int[] seeds) {
    return run(seeds, seeds.length);
  }

  /** The mean number of adopters over the final cycle. */
  public double adoption() {
    return adoption;
  }

  /** Whether every target was green from the deadline on and throughout the final cycle. */
  public boolean converted() {
    return converted;
  }

  /** The length of the final cycle. */
  public int period() {
    return period;
  }

  /** About how many steps it took to reach the final cycle. */
  public int steps() {
    return steps;
  }
}
