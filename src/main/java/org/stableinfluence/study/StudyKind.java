package org.stableinfluence.study;

import java.util.List;

/** The studies on offer. */
public enum StudyKind {
  SEEDS_NEEDED(
      "seeds-needed",
      "Seeds needed",
      "How many seeds convert everyone, as the threshold, the duration or the deadline varies?"),
  TARGETING(
      "targeting",
      "Does targeting help?",
      "How does the optimal plan compare with random sets and with the usual rules of thumb?"),
  BUDGET_CURVE(
      "budget-curve",
      "Budget curve",
      "How much lasting adoption does each budget buy, and where are the tipping points?"),
  MEMBERSHIP(
      "membership", "Who really matters?", "Who is a seed in every, some or no optimal plan?"),
  ROBUSTNESS(
      "robustness",
      "Robustness",
      "How much adoption is kept if the data are a little wrong, and which extra seeds protect it?");

  private final String keyword;
  private final String title;
  private final String purpose;

  StudyKind(String keyword, String title, String purpose) {
    this.keyword = keyword;
    this.title = title;
    this.purpose = purpose;
  }

  public static StudyKind named(String keyword) {
    return Keywords.choose("kind of study", keyword, List.of(values()), StudyKind::keyword);
  }

  /** The name in commands and JSON. Users' scripts rely on it. */
  public String keyword() {
    return keyword;
  }

  public String title() {
    return title;
  }

  /** The question that the study answers, in plain words. */
  public String purpose() {
    return purpose;
  }
}
