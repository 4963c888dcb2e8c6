package org.cytoscape.model.events;

public interface RemovedNodesListener {
  void handleEvent(RemovedNodesEvent event);
}
