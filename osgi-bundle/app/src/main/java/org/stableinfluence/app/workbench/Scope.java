package org.stableinfluence.app.workbench;

/** How far the settings that a run is asked with reach. */
public enum Scope {
  /** They hold for this run alone. */
  RUN,
  /** They become the network's settings, in the same Undo step as the run. */
  NETWORK
}
