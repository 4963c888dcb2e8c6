package org.cytoscape.view.vizmap;

public class VisualPropertyDependency<T> {
  public native String getIdString();

  public native boolean isDependencyEnabled();

  public native void setDependency(boolean enabled);
}
