package org.cytoscape.group;

import java.util.Set;
import org.cytoscape.model.CyNetwork;

public interface CyGroupManager {
  Set<CyGroup> getGroupSet(CyNetwork network);
}
