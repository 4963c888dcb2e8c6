package org.stableinfluence.app.network;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;

/** The selected nodes of a network. */
public final class Selection {
  private Selection() {}

  public static List<CyNode> of(CyNetwork network) {
    return network.getNodeList().stream().filter(node -> isSelected(network, node)).toList();
  }

  /** Selects these nodes and no others. */
  public static void set(CyNetwork network, Collection<CyNode> nodes) {
    Set<CyNode> wanted = new HashSet<>(nodes);
    for (CyNode node : network.getNodeList()) {
      if (isSelected(network, node) != wanted.contains(node)) {
        network.getRow(node).set(CyNetwork.SELECTED, wanted.contains(node));
      }
    }
  }

  private static boolean isSelected(CyNetwork network, CyNode node) {
    return Boolean.TRUE.equals(network.getRow(node).get(CyNetwork.SELECTED, Boolean.class));
  }
}
