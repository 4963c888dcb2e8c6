package org.cytoscape.model;

public interface CyRow {
  <T> T get(String column, Class<? extends T> type);

  <T> void set(String column, T value);

  Object getRaw(String column);
}
