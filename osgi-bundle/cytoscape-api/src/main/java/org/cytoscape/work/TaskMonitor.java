package org.cytoscape.work;

public interface TaskMonitor {
  enum Level {
    INFO,
    WARN
  }

  void setTitle(String title);

  void setProgress(double share);

  void setStatusMessage(String message);

  void showMessage(Level level, String message);
}
