package org.cytoscape.model.events;

public interface ColumnNameChangedListener {
  void handleEvent(ColumnNameChangedEvent event);
}
