package org.cytoscape.model;

import java.util.Collection;

public interface CyTable extends CyIdentifiable {
  CyColumn getColumn(String name);

  Collection<CyColumn> getColumns();

  void deleteColumn(String name);

  <T> void createColumn(String name, Class<? extends T> type, boolean immutable);

  CyRow getRow(Object key);

  boolean rowExists(Object key);
}
