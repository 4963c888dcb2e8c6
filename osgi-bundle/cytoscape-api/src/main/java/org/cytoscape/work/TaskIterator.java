package org.cytoscape.work;

public final class TaskIterator {
  public TaskIterator(Task... tasks) {}

  public native boolean hasNext();

  public native Task next();

  public native void insertTasksAfter(Task reference, Task... tasks);
}
