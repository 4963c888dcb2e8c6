package org.stableinfluence.input;

import java.util.Locale;

/** What the model can take from a column. */
public enum Attribute {
  ALPHA,
  COST,
  ELIGIBLE,
  SUBSIDY,
  /** The edge column with the strengths of ties. */
  WEIGHT,
  /** The edge column in which 0, no or nothing marks an edge that is not a tie. */
  TIE_FILTER,
  /** Who has adopted already. Like the next, it is read only from a column that was named. */
  ADOPTERS,
  GROUP;

  /** The prefix of this program's columns in Cytoscape. */
  public static final String NAMESPACE = "Influence::";

  /** Whether its column is in the table of edges, not of people. */
  public boolean ofEdges() {
    return this == WEIGHT || this == TIE_FILTER;
  }

  /** The option that names its column, such as costColumn. */
  public String optionName() {
    return Typed.camelCase(this) + (ofEdges() ? "" : "Column");
  }

  String plainName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
