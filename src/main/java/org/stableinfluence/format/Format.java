package org.stableinfluence.format;

/** The kinds of network file that can be read. */
public enum Format {
  /** Whichever the file's content shows it to be. */
  AUTO,
  /** A row for each edge: its two ends, then any attributes. */
  EDGE_LIST,
  /** A row and a column for each person, with or without labels. */
  MATRIX,
  /** A row for each respondent, followed by the people they named. */
  NOMINATIONS,
  PAJEK,
  /** UCINET's DL text format. */
  UCINET,
  GRAPHML,
  GML,
  GEXF,
  SIF
}
