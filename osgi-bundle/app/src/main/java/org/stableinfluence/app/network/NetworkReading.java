package org.stableinfluence.app.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.stableinfluence.estimate.ThresholdOrigin;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;

/**
 * A Cytoscape network as the engine's raw data. People are numbered by name, so that the order of
 * nodes, which changes when a session is reopened, does not show. Cells are fetched when they are
 * asked for: use a reading at once, and keep its {@link #snapshot}.
 *
 * @param origin the text of a {@link ThresholdOrigin}, which may no longer hold
 */
public record NetworkReading(NetworkData data, Roster roster, GroupNodes groups, String origin) {
  /** The network column in which an import leaves its notes, one a line. */
  public static final String IMPORT_NOTES = "Influence::import notes";

  private record Person(CyNode node, CyRow row, String name, long key) {}

  private record Arrow(CyEdge edge, CyNode source, CyNode target) {}

  private static final Comparator<Person> ORDER =
      Comparator.comparing(Person::name)
          .thenComparingLong(Person::key)
          .thenComparing(person -> person.node().getSUID());

  /** Under a direction, an undirected edge among directed ones counts once each way. */
  public static NetworkReading of(CyNetwork network, Direction direction, GroupNodes groups) {
    List<Person> people =
        network.getNodeList().stream()
            .filter(node -> !groups.nodes().contains(node))
            .map(node -> person(network, node))
            .sorted(ORDER)
            .toList();
    Roster roster = new Roster(people.stream().mapToLong(person -> person.node().getSUID()));
    List<CyEdge> edges =
        network.getEdgeList().stream()
            .filter(
                edge ->
                    roster.person(edge.getSource()).isPresent()
                        && roster.person(edge.getTarget()).isPresent())
            .toList();
    boolean undirected = !edges.isEmpty() && edges.stream().noneMatch(CyEdge::isDirected);
    List<Arrow> arrows = new ArrayList<>();
    for (CyEdge edge : edges) {
      arrows.add(new Arrow(edge, edge.getSource(), edge.getTarget()));
      if (direction != Direction.IGNORE && !undirected && !edge.isDirected()) {
        arrows.add(new Arrow(edge, edge.getTarget(), edge.getSource()));
      }
    }
    NetworkData data =
        new NetworkData(
            people.stream().map(Person::name).toList(),
            table(network.getDefaultNodeTable(), people.stream().map(Person::row).toList()),
            arrows.stream()
                .mapToInt(arrow -> roster.person(arrow.source()).orElseThrow())
                .toArray(),
            arrows.stream()
                .mapToInt(arrow -> roster.person(arrow.target()).orElseThrow())
                .toArray(),
            table(
                network.getDefaultEdgeTable(),
                arrows.stream().map(arrow -> network.getRow(arrow.edge())).toList()),
            undirected ? NetworkData.Arrows.UNDIRECTED : NetworkData.Arrows.UNSTATED,
            importNotes(network));
    String kept = KeptOrigin.of(network);
    return new NetworkReading(
        data, roster, groups, kept.isEmpty() ? ThresholdOrigin.keptIn(data.people()) : kept);
  }

  /** The names of the columns that could hold an input: no lists, keys, selection or results. */
  public static List<String> inputColumns(CyTable table) {
    return columns(table).map(CyColumn::getName).toList();
  }

  /**
   * Checks the data and makes the model.
   *
   * @throws BadInputException naming the person, edge or column at fault
   */
  public Snapshot snapshot(ModelOptions options) {
    groups.requireExpanded();
    ModelInput input = ModelInput.from(data, options);
    List<Lock> locks = locks();
    return new Snapshot(
        input.population(),
        roster,
        ThresholdOrigin.notes(origin, input),
        input.missingThreshold(),
        input.subsidized(),
        Group.where(locks.size(), person -> locks.get(person) == Lock.IN),
        Group.where(locks.size(), person -> locks.get(person) == Lock.OUT));
  }

  private List<Lock> locks() {
    return data.people().find(NodeColumn.LOCK.name()).stream()
        .flatMap(
            column -> IntStream.range(0, column.rows()).mapToObj(person -> lock(column, person)))
        .toList();
  }

  private Lock lock(Column column, int person) {
    if (column.isMissing(person)) {
      return Lock.FREE;
    }
    String typed = Cells.text(column.cell(person));
    for (Lock lock : Lock.values()) {
      if (lock.label().equals(Cells.key(typed))) {
        return lock;
      }
    }
    throw new BadInputException(
        "The lock of %s in the column \"%s\" is %s. Write in or out, or leave it empty."
            .formatted(Cells.quoted(data.names().get(person)), column.name(), Cells.quoted(typed)));
  }

  private static List<String> importNotes(CyNetwork network) {
    CyColumn column = network.getDefaultNetworkTable().getColumn(IMPORT_NOTES);
    Object notes =
        column == null ? null : network.getRow(network).get(IMPORT_NOTES, column.getType());
    return Cells.text(notes).lines().map(note -> "On import: " + note).toList();
  }

  private static Person person(CyNetwork network, CyNode node) {
    CyRow row = network.getRow(node);
    String name = Objects.requireNonNullElse(row.get(CyNetwork.NAME, String.class), "");
    return new Person(node, row, name, NodeKeys.of(network, node));
  }

  private static Table table(CyTable table, List<CyRow> rows) {
    return Table.namespaced(columns(table).map(column -> column(column, rows)).toList());
  }

  private static Column column(CyColumn column, List<CyRow> rows) {
    String name = column.getName();
    Class<?> type = column.getType();
    return Column.of(name, rows.size(), row -> rows.get(row).get(name, type));
  }

  private static Stream<CyColumn> columns(CyTable table) {
    return table.getColumns().stream()
        .filter(column -> column.getType() != List.class && !column.isPrimaryKey())
        .filter(column -> !column.getName().equals(CyNetwork.SELECTED))
        .filter(column -> !NodeColumn.isResult(column.getName()));
  }
}
