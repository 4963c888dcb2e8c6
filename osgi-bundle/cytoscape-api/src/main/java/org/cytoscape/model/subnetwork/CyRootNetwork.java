package org.cytoscape.model.subnetwork;

import java.util.List;
import org.cytoscape.model.CyNetwork;

public interface CyRootNetwork extends CyNetwork {
  List<CySubNetwork> getSubNetworkList();
}
