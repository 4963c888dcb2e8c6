package org.stableinfluence.model;

import java.util.OptionalInt;

/**
 * How long seeds are held green, and how adoption is then counted.
 *
 * @param duration seeds are held in steps 0 to duration - 1; when absent, until a step changes
 *     nothing, or through the horizon if there is one
 * @param irreversible nobody goes back, seeds included
 * @param horizon the step at which adoption is counted; when absent, over the final cycle
 */
public record Subsidy(OptionalInt duration, boolean irreversible, OptionalInt horizon) {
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
    if (horizon.orElse(0) < 0 || horizon.orElse(0) > MAX_DURATION) {
      throw new BadInputException(
          "The horizon is "
              + horizon.getAsInt()
              + ". Give a step from 0 to 1,000,000, or leave it out to count adoption in the long"
              + " term.");
    }
  }

  public Subsidy(OptionalInt duration) {
    this(duration, false, OptionalInt.empty());
  }

  public static Subsidy lasting(int steps) {
    return new Subsidy(OptionalInt.of(steps));
  }

  public Subsidy withDuration(OptionalInt steps) {
    return new Subsidy(steps, irreversible, horizon);
  }

  public Subsidy withIrreversible(boolean forGood) {
    return new Subsidy(duration, forGood, horizon);
  }

  public Subsidy withHorizon(OptionalInt step) {
    return new Subsidy(duration, irreversible, step);
  }

  public boolean isTemporary() {
    return duration.isEmpty();
  }

  /** Whether seeds are still green when adoption is counted, so that it only ever grows. */
  public boolean onlyGrows() {
    return irreversible
        || (horizon.isPresent() && duration.orElse(Integer.MAX_VALUE) > horizon.getAsInt());
  }
}
