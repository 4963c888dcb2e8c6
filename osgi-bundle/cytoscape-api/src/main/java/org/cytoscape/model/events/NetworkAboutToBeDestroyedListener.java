package org.cytoscape.model.events;

public interface NetworkAboutToBeDestroyedListener {
  void handleEvent(NetworkAboutToBeDestroyedEvent event);
}
