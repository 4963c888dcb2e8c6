package org.stableinfluence.input;

/** What a bare number means as a threshold. 50% and 1/2 are shares in every unit. */
public enum ThresholdUnit {
  /** Shares; but numbers that look like percentages or counts, such as 30, 50, 70, are queried. */
  AUTO,
  /** Shares from 0 to 1; more than 1 means intransigent. */
  SHARE,
  /** Percentages from 0 to 100. */
  PERCENT,
  /** Whole numbers of contacts. */
  COUNT
}
