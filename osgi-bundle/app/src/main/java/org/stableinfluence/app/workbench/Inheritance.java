package org.stableinfluence.app.workbench;

import java.util.Objects;
import java.util.regex.Pattern;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.network.NodeColumn;

/** Gives a subnetwork or a copy the settings of its source, and takes away the source's results. */
final class Inheritance {
  /** Where Cytoscape notes a subnetwork's source. It notes nothing for a copy. */
  private static final String PARENT = "__parentNetwork.SUID";

  private Inheritance() {}

  static void passTo(CyNetwork added, Workspace workspace) {
    workspace.open().stream()
        .filter(source -> isPartOf(added, source.network()) || isCopyOf(added, source))
        .findFirst()
        .ifPresent(source -> workspace.of(added).inherit(source.settings()));
  }

  private static boolean isPartOf(CyNetwork added, CyNetwork source) {
    CyTable hidden = added.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
    return hidden.getColumn(PARENT) != null
        && source.getSUID().equals(hidden.getRow(added.getSUID()).getRaw(PARENT));
  }

  /** The same file imported twice is named like a copy, but has none of the app's columns. */
  private static boolean isCopyOf(CyNetwork added, Workbench source) {
    String name = Objects.toString(added.getRow(added).getRaw(CyNetwork.NAME), "");
    return name.matches(Pattern.quote(source.name()) + "_\\d+")
        && added.getEdgeCount() == source.network().getEdgeCount()
        && added.getDefaultNodeTable().getColumn(NodeColumn.SUBSIDY.name()) != null;
  }
}
