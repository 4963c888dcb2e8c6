package org.cytoscape.model.events;

public interface AddedNodesListener {
  void handleEvent(AddedNodesEvent event);
}
