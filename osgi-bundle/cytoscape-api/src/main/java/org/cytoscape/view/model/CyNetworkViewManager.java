package org.cytoscape.view.model;

import java.util.Collection;
import org.cytoscape.model.CyNetwork;

public interface CyNetworkViewManager {
  Collection<CyNetworkView> getNetworkViews(CyNetwork network);

  void addNetworkView(CyNetworkView view);
}
