package org.cytoscape.model.events;

import org.cytoscape.model.CyNetwork;

public final class NetworkAddedEvent {
  public native CyNetwork getNetwork();
}
