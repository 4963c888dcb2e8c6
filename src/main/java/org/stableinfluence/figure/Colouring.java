package org.stableinfluence.figure;

/** What people's colours say. */
public enum Colouring {
  /** The chance of lasting for a run over worlds, and otherwise the role. */
  AUTO("Automatic"),
  ROLE("Role"),
  STEP("Step of adoption"),
  CHANCE("Chance of lasting");

  private final String label;

  Colouring(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
