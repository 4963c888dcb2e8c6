package org.stableinfluence.dynamics;

/** The one word that sums up a person's part in a run. Earlier roles take precedence. */
public enum Role {
  /** Subsidized. */
  SEED("seed"),
  /** Green throughout the final cycle. */
  LASTING("lasting adopter"),
  /** Green in some steps of the final cycle. */
  ALTERNATING("alternating"),
  /** Brown in the end, and would not last even if every eligible person were subsidized. */
  UNCONVERTIBLE("unconvertible"),
  /** Green for a while, brown in the end. */
  LAPSED("lapsed"),
  /** Never green. */
  NEVER_REACHED("never reached");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  /** The value in the {@code role} column. Users' scripts rely on it. */
  public String label() {
    return label;
  }
}
