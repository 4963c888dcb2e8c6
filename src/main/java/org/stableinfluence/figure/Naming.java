package org.stableinfluence.figure;

import org.stableinfluence.dynamics.Outcome;

/** Whose names are shown. */
public enum Naming {
  /** Everyone's if they fit, or else the seeds' if they do. */
  AUTO("Where they fit"),
  ON("Everyone's"),
  SEEDS("Seeds only"),
  OFF("None");

  private final String label;

  Naming(String label) {
    this.label = label;
  }

  public boolean withholds(Outcome outcome, int person) {
    return this == OFF || (this == SEEDS && !outcome.seeds().contains(person));
  }

  public String label() {
    return label;
  }
}
