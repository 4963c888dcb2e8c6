package org.stableinfluence.app.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cytoscape.group.CyGroup;
import org.cytoscape.group.CyGroupManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** The nodes that stand for Cytoscape's groups, which are not people. */
public record GroupNodes(Set<CyNode> nodes, int collapsed, int hidden) {
  public static GroupNodes of(Services services, CyNetwork network) {
    Set<CyGroup> groups = services.get(CyGroupManager.class).getGroupSet(network);
    List<CyGroup> collapsed = groups.stream().filter(group -> group.isCollapsed(network)).toList();
    return new GroupNodes(
        groups.stream().map(CyGroup::getGroupNode).collect(Collectors.toSet()),
        collapsed.size(),
        collapsed.stream().mapToInt(group -> group.getNodeList().size()).sum());
  }

  /** A collapsed group's members and their ties are out of the network. */
  public void requireExpanded() {
    if (collapsed > 0) {
      throw new BadInputException(
          "%s collapsed, which hides %s from the model. Double-click a group's node to expand it."
              .formatted(Words.count(collapsed, "group is", "groups are"), Words.people(hidden)));
    }
  }
}
