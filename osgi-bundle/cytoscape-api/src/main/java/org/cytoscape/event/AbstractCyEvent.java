package org.cytoscape.event;

public abstract class AbstractCyEvent<T> {
  public native T getSource();
}
