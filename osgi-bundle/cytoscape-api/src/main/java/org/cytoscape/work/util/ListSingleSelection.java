package org.cytoscape.work.util;

import java.util.List;

public class ListSingleSelection<T> {
  public ListSingleSelection(List<T> values) {}

  public native T getSelectedValue();

  public native void setSelectedValue(T value);
}
