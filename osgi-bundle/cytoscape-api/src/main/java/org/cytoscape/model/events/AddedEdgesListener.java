package org.cytoscape.model.events;

public interface AddedEdgesListener {
  void handleEvent(AddedEdgesEvent event);
}
