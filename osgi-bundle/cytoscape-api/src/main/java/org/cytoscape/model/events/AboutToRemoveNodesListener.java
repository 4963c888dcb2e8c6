package org.cytoscape.model.events;

public interface AboutToRemoveNodesListener {
  void handleEvent(AboutToRemoveNodesEvent event);
}
