package org.stableinfluence.app.workbench;

import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.network.NodeColumn;

/** A network in memory, alone in its collection and without a view. */
public final class FakeNetwork {
  private static final AtomicLong SUIDS = new AtomicLong();

  private final long suid = SUIDS.incrementAndGet();
  private final Map<Long, CyNode> nodes = new ConcurrentSkipListMap<>();
  private final Map<String, CyNode> named = new HashMap<>();
  private final List<CyEdge> edges = new CopyOnWriteArrayList<>();
  private final FakeTable nodeTable = new FakeTable();
  private final FakeTable edgeTable = new FakeTable();
  private final FakeTable networkTable = new FakeTable();
  private final Map<Object, FakeTable> hidden = new ConcurrentHashMap<>();
  private final Consumer<Change> onChange;
  private final CyNetwork network = fake(CyNetwork.class, this::answer);

  /** Takes ties written as "A B"; a name alone is an isolate. */
  FakeNetwork(String name, Consumer<Change> onChange, String... ties) {
    this.onChange = onChange;
    networkTable.put(suid, CyNetwork.NAME, name);
    for (String tie : ties) {
      List<CyNode> ends = Stream.of(tie.split(" ")).map(this::node).toList();
      if (ends.size() == 2) {
        long edge = SUIDS.incrementAndGet();
        Map<String, Object> parts =
            Map.of(
                "getSUID",
                edge,
                "getSource",
                ends.get(0),
                "getTarget",
                ends.get(1),
                "isDirected",
                true);
        edges.add(fake(CyEdge.class, (method, args) -> parts.get(method)));
      }
    }
  }

  public CyNetwork network() {
    return network;
  }

  /** Fills a node column, in the order in which the people were first named. */
  public void setNodes(String column, Object... values) {
    fill(nodeTable, List.copyOf(nodes.values()), column, values);
  }

  public void setEdges(String column, Object... values) {
    fill(edgeTable, edges, column, values);
  }

  public void setImportNotes(String notes) {
    networkTable.put(suid, NetworkReading.IMPORT_NOTES, notes);
    onChange.accept(Change.INPUTS);
  }

  public void select(String... names) {
    named.forEach(
        (name, node) ->
            nodeTable.put(node.getSUID(), CyNetwork.SELECTED, List.of(names).contains(name)));
    onChange.accept(Change.SELECTION);
  }

  /** The names of those who have true in a node column, in order. */
  public List<String> marked(String column) {
    return named.keySet().stream()
        .filter(name -> Boolean.TRUE.equals(network.getRow(named.get(name)).getRaw(column)))
        .sorted()
        .toList();
  }

  private void fill(
      FakeTable table, List<? extends CyIdentifiable> rows, String column, Object[] values) {
    for (int row = 0; row < values.length; row++) {
      if (values[row] != null) {
        table.put(rows.get(row).getSUID(), column, values[row]);
      }
    }
    onChange.accept(Change.INPUTS);
  }

  private CyNode node(String name) {
    return named.computeIfAbsent(
        name,
        key -> {
          long id = SUIDS.incrementAndGet();
          nodes.put(id, fake(CyNode.class, (method, args) -> id));
          nodeTable.put(id, CyNetwork.NAME, name);
          nodeTable.put(id, CyNetwork.SELECTED, false);
          return nodes.get(id);
        });
  }

  private Object answer(String method, Object[] args) {
    return switch (method) {
      case "getSUID" -> suid;
      case "getNode" -> nodes.get((Long) args[0]);
      case "getNodeList" -> List.copyOf(nodes.values());
      case "getNodeCount" -> nodes.size();
      case "getEdgeList" -> List.copyOf(edges);
      case "getEdgeCount" -> edges.size();
      case "getDefaultNodeTable" -> nodeTable.table;
      case "getDefaultEdgeTable" -> edgeTable.table;
      case "getDefaultNetworkTable" -> networkTable.table;
      case "getTable" ->
          args[1].equals(CyNetwork.HIDDEN_ATTRS)
              ? hidden.computeIfAbsent(args[0], type -> new FakeTable()).table
              : args[0] == CyEdge.class ? edgeTable.table : nodeTable.table;
      case "getRow" -> {
        FakeTable unlessNode = args[0] instanceof CyEdge ? edgeTable : networkTable;
        yield (args[0] instanceof CyNode ? nodeTable : unlessNode)
            .row(((CyIdentifiable) args[0]).getSUID());
      }
      default -> throw new UnsupportedOperationException(method);
    };
  }

  /** An object that answers by the name of the method, and equals only itself. */
  public static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, args) ->
                switch (method.getName()) {
                  case "equals" -> self == args[0];
                  case "hashCode" -> System.identityHashCode(self);
                  case "toString" -> type.getSimpleName();
                  default -> answers.apply(method.getName(), args);
                }));
  }

  private final class FakeTable {
    private final Map<String, CyColumn> columns =
        new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<List<Object>, Object> cells = new ConcurrentHashMap<>();
    private final CyTable table = fake(CyTable.class, this::answer);

    void put(long row, String column, Object value) {
      columns.computeIfAbsent(column, name -> column(name, value.getClass()));
      cells.put(List.of(row, column), value);
    }

    private CyColumn column(String name, Object type) {
      Map<String, Object> parts = Map.of("getName", name, "getType", type, "isPrimaryKey", false);
      return fake(CyColumn.class, (method, args) -> parts.get(method));
    }

    CyRow row(Object key) {
      return fake(
          CyRow.class,
          (method, args) -> {
            List<Object> cell = List.of(key, args[0]);
            if (!method.equals("set")) {
              return cells.get(cell);
            }
            cells.compute(cell, (same, old) -> args[1]);
            if (!NodeColumn.isResult((String) args[0])) {
              onChange.accept(
                  args[0].equals(CyNetwork.SELECTED) ? Change.SELECTION : Change.INPUTS);
            }
            return null;
          });
    }

    private Object answer(String method, Object[] args) {
      return switch (method) {
        case "getColumn" -> columns.get((String) args[0]);
        case "getColumns" -> List.copyOf(columns.values());
        case "createColumn" -> columns.put((String) args[0], column((String) args[0], args[1]));
        case "deleteColumn" -> {
          cells.keySet().removeIf(cell -> cell.get(1).equals(args[0]));
          yield columns.remove((String) args[0]);
        }
        case "getRow" -> row(args[0]);

        default -> throw new UnsupportedOperationException(method);
      };
    }
  }
}
