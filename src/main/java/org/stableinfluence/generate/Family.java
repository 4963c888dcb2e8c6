package org.stableinfluence.generate;

import java.util.List;
import org.stableinfluence.input.Typed;

/** The kinds of network that can be generated. */
public enum Family {
  /** Complete clusters whose ties are each rewired with probability p. */
  CLUSTERS("clusters", "Rewired clusters", "people in each cluster", 2, 6),
  /** A triangle with two legs from one corner. */
  CLASS_1("class1", "Class 1", "people on each leg, the corner included", 2, 7),
  /** A triangle with many short legs from one corner. */
  CLASS_2("class2", "Class 2", "legs", 1, 6),
  STAR("star", "Star", "leaves", 1, 4),
  COMPLETE("complete", "Complete graph", "people", 1, 10),
  /** Zachary's karate club, whose size is fixed. */
  KARATE("karate", "Karate club", "people", 34, 34),
  /** Made-up hamlets with weighted ties, unequal costs and some intransigent people. */
  VILLAGE("village", "Village", "people in each hamlet", 3, 12);

  private final String keyword;
  private final String title;
  private final String sizeMeaning;
  private final int leastSize;
  private final int defaultSize;

  Family(String keyword, String title, String sizeMeaning, int leastSize, int defaultSize) {
    this.keyword = keyword;
    this.title = title;
    this.sizeMeaning = sizeMeaning;
    this.leastSize = leastSize;
    this.defaultSize = defaultSize;
  }

  /** The family with this keyword. */
  public static Family named(String keyword) {
    return Typed.choice(keyword, "The kind of network", List.of(values()), Family::keyword);
  }

  /** The name in commands. Users' scripts rely on it. */
  public String keyword() {
    return keyword;
  }

  public String title() {
    return title;
  }

  /** What {@link Recipe#size} counts. */
  String sizeMeaning() {
    return sizeMeaning;
  }

  int leastSize() {
    return leastSize;
  }

  public int defaultSize() {
    return defaultSize;
  }

  /** Whether the count, p and the random seed of a recipe matter. */
  boolean isRandom() {
    return this == CLUSTERS || this == VILLAGE;
  }
}
