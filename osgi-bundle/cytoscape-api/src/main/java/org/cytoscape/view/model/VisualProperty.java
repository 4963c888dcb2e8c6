package org.cytoscape.view.model;

public interface VisualProperty<T> {
  T getDefault();

  T parseSerializableString(String text);
}
