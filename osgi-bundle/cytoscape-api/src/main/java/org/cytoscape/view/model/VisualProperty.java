package org.cytoscape.view.model;

public interface VisualProperty<T> {}
