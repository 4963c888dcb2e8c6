package org.cytoscape.model;

public interface CyColumn {
  String getName();

  Class<?> getType();

  boolean isPrimaryKey();
}
