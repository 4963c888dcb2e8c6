package org.stableinfluence.optimize.part;

import org.stableinfluence.model.Subsidy;

/**
 * The subsidy's duration, the deadline and the horizon, in the simplest form that has the same
 * answers.
 *
 * @param duration {@link #UNLIMITED} for a temporary subsidy, which then has no deadline
 * @param deadline {@link #UNLIMITED} for none
 * @param horizon the step at which the run ends and is counted; {@link #UNLIMITED} for none
 */
public record Timing(int duration, int deadline, int horizon) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final Timing TEMPORARY = new Timing(UNLIMITED, UNLIMITED, UNLIMITED);

  /** Seeds are held until growth is over, and adoption is counted then. */
  private static final Timing GROWTH = new Timing(UNLIMITED, UNLIMITED, UNLIMITED - 1);

  /** Where nobody goes back, seeds are as good as held for ever, and a deadline is a horizon. */
  static Timing of(Subsidy subsidy, int deadline) {
    int horizon = subsidy.horizon().orElse(UNLIMITED);
    if (!subsidy.onlyGrows()) {
      return new Timing(subsidy.duration().orElse(UNLIMITED), deadline, horizon);
    }
    int last = Math.min(horizon, deadline);
    return last >= GROWTH.horizon ? GROWTH : new Timing(last + 1, UNLIMITED, last);
  }

  /**
   * Among {@code size} people growth is over by step {@code size - 1}, so a longer subsidy is a
   * temporary one. The convertible people then sustain one another, so it is enough that they are
   * all green at the deadline, and the subsidy may end there.
   */
  Timing simplifiedFor(int size) {
    if (duration < size) {
      return this;
    } else if (hasHorizon()) {
      return duration > horizon ? GROWTH : this;
    }
    return deadline >= size - 1 ? TEMPORARY : new Timing(deadline + 1, deadline, UNLIMITED);
  }

  public boolean isTemporary() {
    return duration == UNLIMITED;
  }

  public boolean hasHorizon() {
    return horizon != UNLIMITED;
  }
}
