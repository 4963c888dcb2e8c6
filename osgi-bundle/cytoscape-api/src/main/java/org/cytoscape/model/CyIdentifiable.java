package org.cytoscape.model;

public interface CyIdentifiable {
  Long getSUID();
}
