package org.cytoscape.model.events;

public interface NetworkDestroyedListener {
  void handleEvent(NetworkDestroyedEvent event);
}
