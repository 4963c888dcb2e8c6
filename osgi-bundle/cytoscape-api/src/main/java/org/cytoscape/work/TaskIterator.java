package org.cytoscape.work;

import java.util.Iterator;
import java.util.List;

/** Has just enough of a body for tests without Cytoscape to take a command's task from it. */
public final class TaskIterator {
  private final Iterator<Task> tasks;

  public TaskIterator(Task... tasks) {
    this.tasks = List.of(tasks).iterator();
  }

  public native boolean hasNext();

  public Task next() {
    return tasks.next();
  }

  public native void insertTasksAfter(Task reference, Task... tasks);
}
