package org.cytoscape.model.events;

public interface RemovedEdgesListener {
  void handleEvent(RemovedEdgesEvent event);
}
