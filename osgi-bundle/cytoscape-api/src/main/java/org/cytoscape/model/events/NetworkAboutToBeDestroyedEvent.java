package org.cytoscape.model.events;

import org.cytoscape.model.CyNetwork;

public final class NetworkAboutToBeDestroyedEvent {
  public native CyNetwork getNetwork();
}
