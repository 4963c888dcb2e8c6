package org.stableinfluence.study;

import org.stableinfluence.input.Typed;

/** The studies on offer. */
public enum StudyKind {
  SEEDS_NEEDED(
      "Seeds needed",
      "How many seeds convert everyone, as the threshold, the duration or the deadline varies?"),
  TARGETING(
      "Does targeting help?",
      "How does the optimal plan compare with random sets and with the usual rules of thumb?"),
  BUDGET_CURVE(
      "Budget curve",
      "How much lasting adoption does each budget buy, and where are the tipping points?"),
  MEMBERSHIP("Who really matters?", "Who is a seed in every, some or no optimal plan?"),
  ROBUSTNESS(
      "Robustness",
      "How much adoption is kept if the data are a little wrong, and which extra seeds protect it?");

  private final String title;
  private final String purpose;

  StudyKind(String title, String purpose) {

    this.title = title;
    this.purpose = purpose;
  }

  public static StudyKind named(String keyword) {
    return Typed.choice(keyword, "The kind of study", StudyKind.class);
  }

  /** The name in commands and JSON. Users' scripts rely on it. */
  public String keyword() {
    return Typed.keyword(this);
  }

  public String title() {
    return title;
  }

  /** The question that the study answers, in plain words. */
  public String purpose() {
    return purpose;
  }
}
