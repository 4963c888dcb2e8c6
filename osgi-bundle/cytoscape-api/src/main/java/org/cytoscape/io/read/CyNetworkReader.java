package org.cytoscape.io.read;

import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.Task;

public interface CyNetworkReader extends Task {
  CyNetwork[] getNetworks();

  CyNetworkView buildCyNetworkView(CyNetwork network);
}
