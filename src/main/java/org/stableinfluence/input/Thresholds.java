package org.stableinfluence.input;

import java.util.List;
import java.util.OptionalDouble;

/** The thresholds that a {@link ThresholdSource} gives to a network's people, as shares. */
public final class Thresholds {
  private final double[] shares;
  private final List<String> notes;

  Thresholds(double[] shares, List<String> notes) {
    this.shares = shares;
    this.notes = List.copyOf(notes);
  }

  /** Empty if the source has no value for this person. */
  public OptionalDouble of(int person) {
    return Double.isNaN(shares[person])
        ? OptionalDouble.empty()
        : OptionalDouble.of(shares[person]);
  }

  /** Sentences on where the thresholds came from, and what was assumed. */
  public List<String> notes() {
    return notes;
  }
}
