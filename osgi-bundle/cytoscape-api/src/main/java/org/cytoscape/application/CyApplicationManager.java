package org.cytoscape.application;

import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;

public interface CyApplicationManager {
  CyNetwork getCurrentNetwork();

  void setCurrentNetwork(CyNetwork network);

  void setCurrentNetworkView(CyNetworkView view);
}
