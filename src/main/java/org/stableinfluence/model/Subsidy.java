package org.stableinfluence.model;

import java.util.OptionalInt;

/**
 * How long seeds are held green.
 *
 * @param duration seeds are held in steps 0 to duration - 1; when absent, until a step changes
 *     nothing
 */
public record Subsidy(OptionalInt duration) {
  public static final int MAX_DURATION = 1_000_000;
  public static final Subsidy TEMPORARY = new Subsidy(OptionalInt.empty());

  public Subsidy {
    int steps = duration.orElse(1);
    if (steps < 1 || steps > MAX_DURATION) {
      throw new BadInputException(
          "The duration is "
              + steps
              + ". Give a number of steps from 1 to 1,000,000, or leave it out to subsidize until"
              + " adoption stops growing.");
    }
  }

  public static Subsidy lasting(int steps) {
    return new Subsidy(OptionalInt.of(steps));
  }

  public boolean isTemporary() {
    return duration.isEmpty();
  }
}
