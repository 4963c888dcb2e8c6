package org.stableinfluence.format.meaning;

import org.stableinfluence.input.Typed;

/** One thing that can be said about a file. */
public enum Aspect {
  FORMAT,
  HEADER,
  SHEET,
  NODES_SHEET,
  SOURCE_COLUMN,
  TARGET_COLUMN,
  ID_COLUMN,
  NOMINATION_COLUMNS,
  WITHIN,
  RELATION,
  NO_TIE,
  PROJECT,
  /** Only in an answer: the file is the table of people. */
  NODES;

  /** The option's name on the command line, such as no-tie. */
  public String option() {
    return Typed.keyword(this);
  }
}
