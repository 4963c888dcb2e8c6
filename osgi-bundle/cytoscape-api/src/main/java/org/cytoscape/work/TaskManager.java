package org.cytoscape.work;

public interface TaskManager<T, C> {
  void execute(TaskIterator tasks);
}
