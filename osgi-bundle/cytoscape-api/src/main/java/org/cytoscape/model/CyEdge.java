package org.cytoscape.model;

public interface CyEdge extends CyIdentifiable {
  CyNode getSource();

  CyNode getTarget();

  boolean isDirected();
}
