package org.cytoscape.model.subnetwork;

import org.cytoscape.model.CyNetwork;

public interface CySubNetwork extends CyNetwork {
  CyRootNetwork getRootNetwork();
}
