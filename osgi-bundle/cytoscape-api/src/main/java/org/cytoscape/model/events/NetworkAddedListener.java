package org.cytoscape.model.events;

public interface NetworkAddedListener {
  void handleEvent(NetworkAddedEvent event);
}
