package org.stableinfluence.app.workbench;

/**
 * What changed about a network, whether by the panel, a menu, a command, Undo or the user's hand.
 */
public enum Change {
  /** Nodes, edges, columns or cells: take a new snapshot, and ask which runs are out of date. */
  INPUTS,
  /** The settings, which may also put runs out of date. */
  SETTINGS,
  /** A run was added, renamed, deleted or shown. */
  RUNS,
  /** A search started, has a new best plan, or ended. */
  SEARCH,
  /** A study started, got on, or ended. */
  STUDY,
  /** The views show another step of playback, another colouring or legend, or the result again. */
  STEP,
  /** The selected nodes. */
  SELECTION
}
