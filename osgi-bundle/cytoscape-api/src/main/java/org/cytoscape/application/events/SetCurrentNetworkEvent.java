package org.cytoscape.application.events;

import org.cytoscape.model.CyNetwork;

public final class SetCurrentNetworkEvent {
  public native CyNetwork getNetwork();
}
