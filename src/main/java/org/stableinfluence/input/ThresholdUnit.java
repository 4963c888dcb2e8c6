package org.stableinfluence.input;

import org.stableinfluence.model.BadInputException;

/** What a bare number means as a threshold. 50% and 1/2 are shares in every unit. */
public enum ThresholdUnit {
  /** Shares; but numbers that look like percentages or counts, such as 30, 50, 70, are queried. */
  AUTO,
  /** Shares from 0 to 1; more than 1 means intransigent. */
  SHARE,
  /** Percentages from 0 to 100. */
  PERCENT,
  /** Whole numbers of contacts. */
  COUNT;

  /** The unit in plain words, for a list to choose from. */
  public String label() {
    return switch (this) {
      case AUTO -> "Shares; ask if in doubt";
      case SHARE -> "Shares from 0 to 1";
      case PERCENT -> "Percentages";
      case COUNT -> "Counts of contacts";
    };
  }

  /** One threshold for many, as {@link ModelOptions#alpha} takes it. */
  public double read(String typed) {
    double value = Cells.number(typed, "The threshold (alpha)");
    if (TypedNumber.statesItsUnit(typed) && appliesTo(value)) {
      throw new BadInputException(
          "The threshold (alpha) is %s, a share, but the threshold unit is %s. Give a bare number in that unit, or choose share as the unit."
              .formatted(Cells.quoted(typed), Typed.keyword(this)));
    }
    return value;
  }

  /** Whether one threshold for many is in this unit, and not a share, as the default 0.5 is. */
  public boolean appliesTo(double alpha) {
    return (this == COUNT && alpha >= 1) || (this == PERCENT && alpha > 1);
  }
}
