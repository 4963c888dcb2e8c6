package org.stableinfluence.app.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.cytoscape.model.subnetwork.CySubNetwork;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.model.BadInputException;

/** Writes the app's node columns as steps of an {@link Edit}, touching only cells that change. */
public final class ColumnWriter {
  private final Services services;
  private final CyNetwork network;
  private final Edit edit;

  public ColumnWriter(Services services, CyNetwork network, Edit edit) {
    this.services = services;
    this.network = network;
    this.edit = edit;
  }

  /** Adds the column, empty, unless it is there. */
  public void create(NodeColumn column) {
    if (table().getColumn(column.name()) == null) {
      edit.take(() -> add(column), () -> remove(column));
    }
  }

  public void delete(NodeColumn column) {
    CyColumn present = table().getColumn(column.name());
    if (present != null) {
      write(column, network.getNodeList(), node -> null);
      NodeColumn as = new NodeColumn(column.name(), present.getType(), column.local());
      edit.take(() -> remove(as), () -> add(as));
    }
  }

  /** Sets each person's cell, and empties those of nodes that were added since the roster. */
  public void write(NodeColumn column, Roster roster, IntFunction<@Nullable Object> values) {
    write(
        column,
        network.getNodeList(),
        node -> {
          OptionalInt person = roster.person(node);
          return person.isPresent() ? values.apply(person.getAsInt()) : null;
        });
  }

  /** Sets the cells of these nodes, adding the column if need be. Null empties a cell. */
  public void write(
      NodeColumn column, Collection<CyNode> nodes, Function<CyNode, @Nullable Object> values) {
    create(column);
    Class<?> type = table().getColumn(column.name()).getType();
    Map<Long, @Nullable Object> before = new HashMap<>();
    Map<Long, @Nullable Object> after = new HashMap<>();
    for (CyNode node : nodes) {
      if (network.getNode(node.getSUID()) != null) {
        Object old = network.getRow(node).getRaw(column.name());
        Object value = fitted(values.apply(node), type, column);
        if (!Objects.equals(old, value)) {
          before.put(node.getSUID(), old);
          after.put(node.getSUID(), value);
        }
      }
    }
    if (!after.isEmpty()) {
      edit.take(() -> set(column, after), () -> set(column, before));
    }
  }

  /** An imported column may have one of the app's names and another type. */
  private static @Nullable Object fitted(@Nullable Object value, Class<?> type, NodeColumn column) {
    if (value == null || type.isInstance(value)) {
      return value;
    }
    if (type == String.class) {
      return value.toString();
    }
    if (value instanceof Number || value instanceof Boolean) {
      double number = value instanceof Number n ? n.doubleValue() : value.equals(true) ? 1 : 0;
      if (type == Double.class) {
        return number;
      } else if (type == Integer.class && number == (int) number) {
        return (int) number;
      } else if (type == Long.class && number == (int) number) {
        return (long) number;
      }
    }
    throw new BadInputException(
        "The node column \"%s\" is of type %s and cannot hold %s. Rename or delete that column; the app will make a new one."
            .formatted(column.name(), type.getSimpleName(), value));
  }

  private void set(NodeColumn column, Map<Long, @Nullable Object> values) {
    if (table().getColumn(column.name()) == null) {
      add(column);
    }
    values.forEach(
        (suid, value) -> {
          CyNode node = network.getNode(suid);
          if (node != null) {
            network.getRow(node).set(column.name(), value);
          }
        });
  }

  private void add(NodeColumn column) {
    if (table().getColumn(column.name()) == null) {
      CyTable home =
          column.local() || isLocalElsewhere(column)
              ? network.getTable(CyNode.class, CyNetwork.LOCAL_ATTRS)
              : table();
      home.createColumn(column.name(), column.type(), false);
    }
  }

  /** A shared column cannot take the name of a local column of any network in the collection. */
  private boolean isLocalElsewhere(NodeColumn column) {
    return network instanceof CySubNetwork part
        && part.getRootNetwork().getSubNetworkList().stream()
            .anyMatch(other -> other.getDefaultNodeTable().getColumn(column.name()) != null);
  }

  private void remove(NodeColumn column) {
    // Listeners must hear of the column's last values while it still exists.
    services.get(CyEventHelper.class).flushPayloadEvents();
    table().deleteColumn(column.name());
  }

  private CyTable table() {
    return network.getDefaultNodeTable();
  }
}
