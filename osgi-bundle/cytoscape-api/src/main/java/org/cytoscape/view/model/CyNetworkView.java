package org.cytoscape.view.model;

import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

public interface CyNetworkView extends View<CyNetwork> {
  View<CyNode> getNodeView(CyNode node);

  void fitContent();

  void updateView();
}
