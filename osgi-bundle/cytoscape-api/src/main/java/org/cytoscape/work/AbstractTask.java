package org.cytoscape.work;

public abstract class AbstractTask implements Task {
  public native TaskIterator getTaskIterator();

  @Override
  public native void cancel();
}
