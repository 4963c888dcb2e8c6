package org.stableinfluence.optimize.part;

/**
 * The subsidy's duration and the deadline, in the simplest form that has the same answers.
 *
 * @param duration {@link #UNLIMITED} for a temporary subsidy, which then has no deadline
 * @param deadline {@link #UNLIMITED} for none
 */
public record Timing(int duration, int deadline) {
  public static final int UNLIMITED = Integer.MAX_VALUE;
  public static final Timing TEMPORARY = new Timing(UNLIMITED, UNLIMITED);

  /**
   * Among {@code size} people growth is over by step {@code size - 1}, so a longer subsidy is a
   * temporary one. The convertible people then sustain one another, so it is enough that they are
   * all green at the deadline, and the subsidy may end there.
   */
  Timing simplifiedFor(int size) {
    if (duration < size) {
      return this;
    }
    return deadline >= size - 1 ? TEMPORARY : new Timing(deadline + 1, deadline);
  }

  public boolean isTemporary() {
    return duration == UNLIMITED;
  }
}
