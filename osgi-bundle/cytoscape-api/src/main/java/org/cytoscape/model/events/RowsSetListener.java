package org.cytoscape.model.events;

public interface RowsSetListener {
  void handleEvent(RowsSetEvent event);
}
