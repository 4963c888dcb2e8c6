package org.cytoscape.model.events;

public interface ColumnDeletedListener {
  void handleEvent(ColumnDeletedEvent event);
}
