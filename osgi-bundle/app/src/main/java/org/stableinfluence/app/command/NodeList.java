package org.stableinfluence.app.command;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.network.Selection;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/**
 * Reads a list of nodes as Cytoscape's commands write it. Unlike Cytoscape's own reading, a name
 * that fits no node, or several, is an error.
 */
final class NodeList {
  static final String HELP =
      "`all`, `selected`, `unselected`, `none`, or names separated by commas. Write `SUID:123` for a node whose name is not unique, and `name:all` for a node called all.";

  private final CyNetwork network;
  private final Map<String, List<CyNode>> byName;

  private NodeList(CyNetwork network) {
    this.network = network;
    byName =
        network.getNodeList().stream().collect(Collectors.groupingBy(node -> name(network, node)));
  }

  static List<CyNode> parse(CyNetwork network, String text) {
    return switch (Cells.key(text)) {
      case "", "none" -> List.of();
      case "all" -> network.getNodeList();
      case "selected" -> selected(network);
      case "unselected" -> {
        Set<CyNode> selected = new HashSet<>(Selection.of(network));
        yield network.getNodeList().stream().filter(node -> !selected.contains(node)).toList();
      }
      default -> new NodeList(network).listed(text);
    };
  }

  static List<CyNode> selected(CyNetwork network) {
    List<CyNode> selected = Selection.of(network);
    if (selected.isEmpty()) {
      throw new BadInputException("No node is selected. Select some first.");
    }
    return selected;
  }

  static String name(CyNetwork network, CyNode node) {
    return Objects.toString(network.getRow(node).get(CyNetwork.NAME, String.class), "");
  }

  private List<CyNode> listed(String text) {
    return (byName.containsKey(text)
            ? Stream.of(text)
            : Arrays.stream(text.split("(?<!\\\\),", -1)))
        .map(item -> node(item.replace("\\,", ",")))
        .distinct()
        .toList();
  }

  private CyNode node(String item) {
    String name = byName.containsKey(item) ? item : Cells.trimmed(item);
    if (!byName.containsKey(name) && name.matches("(?i)suid:\\d{1,18}")) {
      CyNode node = network.getNode(Long.parseLong(name.substring("suid:".length())));
      if (node != null) {
        return node;
      }
    }
    List<CyNode> nodes =
        byName.getOrDefault(
            name, byName.getOrDefault(name.replaceFirst("(?i)^name:", ""), List.of()));
    if (nodes.isEmpty()) {
      throw new BadInputException(
          "The network has no node " + Cells.quoted(name) + ". Check the spelling and the case.");
    }
    if (nodes.size() > 1) {
      throw new BadInputException(
          "%s nodes are called %s. Choose one by its SUID, such as SUID:%s, or select it."
              .formatted(nodes.size(), Cells.quoted(name), nodes.get(0).getSUID()));
    }
    return nodes.get(0);
  }
}
