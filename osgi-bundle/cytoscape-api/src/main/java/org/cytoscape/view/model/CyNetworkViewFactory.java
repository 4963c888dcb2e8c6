package org.cytoscape.view.model;

import org.cytoscape.model.CyNetwork;

public interface CyNetworkViewFactory {
  CyNetworkView createNetworkView(CyNetwork network);
}
