package org.stableinfluence.model;

/** Which way influence runs along an edge. */
public enum Direction {
  /** Both ways, whichever way the edge points. */
  IGNORE,
  /** The source influences the target. */
  FORWARD,
  /** The target influences the source, as when A names B as an adviser. */
  REVERSE
}
