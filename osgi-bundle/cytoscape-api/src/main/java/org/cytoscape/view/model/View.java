package org.cytoscape.view.model;

public interface View<M> {
  M getModel();

  <T> T getVisualProperty(VisualProperty<T> property);

  <T, V extends T> void setVisualProperty(VisualProperty<? extends T> property, V value);
}
