package org.cytoscape.model;

import java.util.Set;

public interface CyNetworkManager {
  Set<CyNetwork> getNetworkSet();

  boolean networkExists(long suid);

  void addNetwork(CyNetwork network);
}
