package org.stableinfluence.study;

import java.util.Locale;

/** In which of the optimal plans a person is a seed. All but the last are proved. */
public enum Membership {
  EVERY,
  /** In at least one, and missing from at least one. */
  SOME,
  NONE,
  UNDECIDED;

  /** The value in JSON and in the {@code membership} column. Users' scripts rely on it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
