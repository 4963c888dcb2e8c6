package org.stableinfluence.app.style;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.figure.TieWidths;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;

/**
 * The edge columns from which the style takes arrows and widths. A style is shared by networks that
 * differ in both, so it cannot hold them itself. A column is there only while it says something.
 */
public record TieColumns(Services services, CyNetwork network, Edit edit) {
  static final String KIND = NodeColumn.TIE;
  static final String WIDTH = NodeColumn.TIE_WIDTH;
  static final String FORWARD = "source influences target";
  static final String REVERSE = "target influences source";
  static final String BOTH = "both ways";
  static final String NONE = "no tie";
  static final double USUAL_WIDTH = 1.5;

  /** From so many nodes and edges on, Cytoscape draws every edge one pixel wide. */
  private static final int COARSE = 8000;

  /** The view of a larger network is zoomed further out, so its ties are wider. */
  static double unweightedWidth(Network ties) {
    return ties.size() + ties.ties() >= COARSE
        ? USUAL_WIDTH
        : Math.max(USUAL_WIDTH, Math.min(5, Math.floor(Math.sqrt(ties.size()) / 4) / 2));
  }

  /** Describes each edge as it counted in a run. */
  public void write(Network ties, Roster roster, Direction direction) {
    Function<CyEdge, Integer> slot =
        edge -> {
          int source = roster.person(edge.getSource()).orElse(-1);
          int target = roster.person(edge.getTarget()).orElse(-1);
          if (source < 0 || target < 0) {
            return -1;
          }
          return direction == Direction.REVERSE
              ? ties.audience().slot(target, source)
              : ties.audience().slot(source, target);
        };
    String way = direction == Direction.REVERSE ? REVERSE : FORWARD;
    write(
        KIND,
        String.class,
        edge -> {
          if (slot.apply(edge) < 0) {
            return NONE;
          }
          return ties.directed() ? (edge.isDirected() ? way : BOTH) : null;
        });
    TieWidths widths = TieWidths.of(ties);
    double unweighted = unweightedWidth(ties);
    write(
        WIDTH,
        Double.class,
        edge -> {
          int tie = widths.vary() ? slot.apply(edge) : -1;
          double width = unweighted * (tie < 0 ? 1 : widths.of(ties.audience().weight(tie)));
          return width == USUAL_WIDTH ? null : Math.rint(100 * width) / 100;
        });
  }

  public void delete() {
    write(KIND, String.class, edge -> null);
    write(WIDTH, Double.class, edge -> null);
  }

  private void write(String name, Class<?> type, Function<CyEdge, @Nullable Object> values) {
    CyColumn column = network.getDefaultEdgeTable().getColumn(name);
    if (column != null && column.getType() != type) {
      throw new BadInputException(
          "The edge column \"%s\" is of the wrong type. Rename or delete it; the app will make a new one."
              .formatted(name));
    }
    Map<CyEdge, @Nullable Object> before = new HashMap<>();
    Map<CyEdge, @Nullable Object> after = new HashMap<>();
    boolean needed = false;
    for (CyEdge edge : network.getEdgeList()) {
      Object old = column == null ? null : network.getRow(edge).getRaw(name);
      Object value = values.apply(edge);
      needed |= value != null;
      if (!Objects.equals(old, value)) {
        before.put(edge, old);
        after.put(edge, value);
      }
    }
    if (!after.isEmpty()) {
      boolean kept = needed;
      edit.take(() -> set(name, type, after, kept), () -> set(name, type, before, column != null));
    }
  }

  private void set(String name, Class<?> type, Map<CyEdge, @Nullable Object> cells, boolean kept) {
    if (network.getDefaultEdgeTable().getColumn(name) == null) {
      network.getTable(CyEdge.class, CyNetwork.LOCAL_ATTRS).createColumn(name, type, false);
    }
    for (CyEdge edge : network.getEdgeList()) {
      if (cells.containsKey(edge)) {
        network.getRow(edge).set(name, cells.get(edge));
      }
    }
    if (!kept) {
      // Listeners must hear of the column's last values while it still exists.
      services.get(CyEventHelper.class).flushPayloadEvents();
      network.getDefaultEdgeTable().deleteColumn(name);
    }
  }
}
