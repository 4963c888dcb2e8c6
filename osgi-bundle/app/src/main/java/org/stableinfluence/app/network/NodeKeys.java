package org.stableinfluence.app.network;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.subnetwork.CySubNetwork;

/**
 * Numbers that tell nodes apart from one session to the next, where SUIDs change and names may
 * repeat. They stand in a hidden column of the collection, which also has the members of collapsed
 * groups, and a node keeps the one it was given. Format version 1 had them in each network.
 */
public final class NodeKeys {
  private static final String COLUMN = "Influence::key";
  private static final long NONE = Long.MAX_VALUE;

  private NodeKeys() {}

  /** A number by which namesakes keep their order. */
  static long of(CyNetwork network, CyNode node) {
    long key = in(collection(network), node);
    return key == NONE ? in(network, node) : key;
  }

  private static long in(CyNetwork home, CyNode node) {
    CyTable hidden = hidden(home);
    Long key =
        hidden.getColumn(COLUMN) == null || home.getNode(node.getSUID()) == null
            ? null
            : hidden.getRow(node.getSUID()).get(COLUMN, Long.class);
    return key == null ? NONE : key;
  }

  /** The SUID of each key. Of a node and its pasted copy, the older has the key. */
  public static Map<Long, Long> suids(CyNetwork network, int formatVersion) {
    CyNetwork home = formatVersion == 1 ? network : collection(network);
    Map<Long, Long> suids = new HashMap<>();
    for (CyNode node : home.getNodeList()) {
      suids.merge(in(home, node), node.getSUID(), Math::min);
    }
    suids.remove(NONE);
    return suids;
  }

  /** Gives a key to each node that lacks one of its own, and returns the key of each SUID. */
  public static Map<Long, Long> assign(CyNetwork network) {
    CyNetwork home = collection(network);
    CyTable hidden = hidden(home);
    if (hidden.getColumn(COLUMN) == null) {
      hidden.createColumn(COLUMN, Long.class, false);
    }
    Map<Long, Long> keys = new HashMap<>();
    suids(home, 1).forEach((key, suid) -> keys.put(suid, key));
    long next = keys.values().stream().max(Long::compare).orElse(0L) + 1;
    List<CyNode> keyless =
        home.getNodeList().stream()
            .filter(node -> !keys.containsKey(node.getSUID()))
            .sorted(
                Comparator.<CyNode>comparingLong(node -> in(network, node))
                    .thenComparing(CyNode::getSUID))
            .toList();
    for (CyNode node : keyless) {
      hidden.getRow(node.getSUID()).set(COLUMN, next);
      keys.put(node.getSUID(), next++);
    }
    return keys;
  }

  private static CyNetwork collection(CyNetwork network) {
    return network instanceof CySubNetwork part ? part.getRootNetwork() : network;
  }

  private static CyTable hidden(CyNetwork network) {
    return network.getTable(CyNode.class, CyNetwork.HIDDEN_ATTRS);
  }
}
