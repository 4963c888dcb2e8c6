package org.cytoscape.work;

public interface TaskFactory {
  TaskIterator createTaskIterator();

  boolean isReady();
}
