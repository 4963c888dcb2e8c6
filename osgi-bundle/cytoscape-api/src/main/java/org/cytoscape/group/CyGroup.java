package org.cytoscape.group;

import java.util.List;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

public interface CyGroup {
  CyNode getGroupNode();

  List<CyNode> getNodeList();

  boolean isCollapsed(CyNetwork network);
}
