package org.stableinfluence.app.network;

import java.util.HashMap;
import java.util.Map;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;

/**
 * Numbers that tell nodes apart from one session to the next, where SUIDs change and names may
 * repeat. They stand in a hidden column, and a node keeps the one it was given.
 */
public final class NodeKeys {
  private static final String COLUMN = "Influence::key";

  private NodeKeys() {}

  /** The node's key; {@link Long#MAX_VALUE} if it has none yet. */
  static long of(CyNetwork network, CyNode node) {
    CyTable hidden = hidden(network);
    Long key =
        hidden.getColumn(COLUMN) == null
            ? null
            : hidden.getRow(node.getSUID()).get(COLUMN, Long.class);
    return key == null ? Long.MAX_VALUE : key;
  }

  /** The SUID of each key. Of a node and its pasted copy, the older has the key. */
  public static Map<Long, Long> suids(CyNetwork network) {
    Map<Long, Long> suids = new HashMap<>();
    for (CyNode node : network.getNodeList()) {
      suids.merge(of(network, node), node.getSUID(), Math::min);
    }
    suids.remove(Long.MAX_VALUE);
    return suids;
  }

  /** Gives a key to each node that lacks one of its own, and returns the key of each SUID. */
  public static Map<Long, Long> assign(CyNetwork network) {
    CyTable hidden = hidden(network);
    if (hidden.getColumn(COLUMN) == null) {
      hidden.createColumn(COLUMN, Long.class, false);
    }
    Map<Long, Long> keys = new HashMap<>();
    suids(network).forEach((key, suid) -> keys.put(suid, key));
    long next = keys.values().stream().max(Long::compare).orElse(0L) + 1;
    for (Long suid : network.getNodeList().stream().map(CyNode::getSUID).sorted().toList()) {
      if (!keys.containsKey(suid)) {
        hidden.getRow(suid).set(COLUMN, next);
        keys.put(suid, next++);
      }
    }
    return keys;
  }

  private static CyTable hidden(CyNetwork network) {
    return network.getTable(CyNode.class, CyNetwork.HIDDEN_ATTRS);
  }
}
