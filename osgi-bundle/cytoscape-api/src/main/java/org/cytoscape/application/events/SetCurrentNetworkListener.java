package org.cytoscape.application.events;

public interface SetCurrentNetworkListener {
  void handleEvent(SetCurrentNetworkEvent event);
}
