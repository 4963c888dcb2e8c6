package org.stableinfluence.format.meaning;

/** What a table's column is read as. */
public enum Role {
  SOURCE,
  TARGET,
  ID,
  NOMINATION,
  /** The cells of a matrix or a grid. */
  VALUE,
  GROUP,
  OTHER
}
