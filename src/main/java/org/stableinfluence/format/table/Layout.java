package org.stableinfluence.format.table;

/** What the rows of a table are. */
public enum Layout {
  EDGE_LIST,
  MATRIX,
  NOMINATIONS,
  SIF
}
