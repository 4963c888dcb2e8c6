package org.stableinfluence.app.workbench;

/** Hears of changes, on any thread and often in bursts. It must return quickly. */
public interface WorkspaceListener {
  void changed(Workbench workbench, Change change);

  /** {@link Workspace#current} may be another network, or none; or a session was opened. */
  default void currentChanged() {}

  /** A network was deleted, or the app is stopping: drop what is kept about this workbench. */
  default void closed(Workbench workbench) {}
}
