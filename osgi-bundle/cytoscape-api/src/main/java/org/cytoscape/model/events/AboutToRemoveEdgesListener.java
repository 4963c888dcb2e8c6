package org.cytoscape.model.events;

public interface AboutToRemoveEdgesListener {
  void handleEvent(AboutToRemoveEdgesEvent event);
}
