package org.cytoscape.model.events;

public interface ColumnCreatedListener {
  void handleEvent(ColumnCreatedEvent event);
}
