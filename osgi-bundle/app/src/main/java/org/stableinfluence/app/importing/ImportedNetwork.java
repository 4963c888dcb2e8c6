package org.stableinfluence.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.swing.SwingUtilities;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkFactory;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.cytoscape.session.CyNetworkNaming;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.work.TaskMonitor;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** A file's network as a Cytoscape network, in a collection of its own. */
final class ImportedNetwork {
  private static final String INTERACTION = "interaction";

  /** Cytoscape itself asks before it draws more nodes and edges than this. */
  private static final int LARGEST_VIEW = 100_000;

  private final Services services;
  private final NetworkData data;
  private final String name;
  private final TaskMonitor monitor;
  private final CyNetwork network;
  private final List<CyNode> nodes = new ArrayList<>();
  private final List<String> notes;

  private ImportedNetwork(Services services, NetworkData data, String name, TaskMonitor monitor) {
    this.services = services;
    this.data = data;
    this.name = name;
    this.monitor = monitor;
    this.network = services.get(CyNetworkFactory.class).createNetwork();
    this.notes = new ArrayList<>(data.notes());
  }

  /** Makes the network, which is not yet part of the session. */
  static ImportedNetwork of(Services services, NetworkData data, String name, TaskMonitor monitor) {
    if (data.names().isEmpty()) {
      throw new BadInputException(name + ": It names no people. Choose a file that has some.");
    }
    ImportedNetwork imported = new ImportedNetwork(services, data, name, monitor);
    imported.addPeople();
    imported.addEdges();
    imported.addInputs();
    imported.keepNotes();
    return imported;
  }

  CyNetwork network() {
    return network;
  }

  String title() {
    return String.valueOf(network.getRow(network).get(CyNetwork.NAME, String.class));
  }

  List<String> notes() {
    return notes;
  }

  String summary() {
    return "Imported %s and %s from %s."
        .formatted(
            Words.count(nodes.size(), "person", "people"),
            Words.count(data.edgeCount(), "edge", "edges"),
            name);
  }

  /** A new view with the nodes in place. */
  CyNetworkView view() {
    return Placement.view(services, network, nodes, data);
  }

  /** Adds the network, with a view unless it is very large, and makes it current. */
  void addToSession() {
    String title = services.get(CyNetworkNaming.class).getSuggestedNetworkTitle(name);
    network.getRow(network).set(CyNetwork.NAME, title);
    services.get(CyNetworkManager.class).addNetwork(network);
    CyApplicationManager application = services.get(CyApplicationManager.class);
    application.setCurrentNetwork(network);
    if (nodes.size() + data.edgeCount() < LARGEST_VIEW) {
      CyNetworkView view = view();
      services.get(CyNetworkViewManager.class).addNetworkView(view);
      VisualMappingManager styles = services.get(VisualMappingManager.class);
      styles.setVisualStyle(styles.getDefaultVisualStyle(), view);
      styles.getDefaultVisualStyle().apply(view);
      application.setCurrentNetworkView(view);
      SwingUtilities.invokeLater(view::fitContent);
    }
    monitor.showMessage(TaskMonitor.Level.INFO, summary());
  }

  private void addPeople() {
    for (String person : data.names()) {
      CyNode node = network.addNode();
      network.getRow(node).set(CyNetwork.NAME, person);
      nodes.add(node);
    }
    for (Column column : data.people().columns()) {
      // The results of an earlier run must not pass for this session's own.
      String plain = column.name().replaceFirst("(?i)^(influence)::", "$1 ");
      add(network.getDefaultNodeTable(), nodes, TypedColumn.of(column.named(plain)));
    }
  }

  private void addEdges() {
    boolean directed = data.arrows() != NetworkData.Arrows.UNDIRECTED;
    Column relations = data.edges().find(INTERACTION).orElse(null);
    List<CyEdge> edges = new ArrayList<>();
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      int source = data.source(edge);
      int target = data.target(edge);
      edges.add(network.addEdge(nodes.get(source), nodes.get(target), directed));
      String relation = relations == null ? "tie" : Cells.text(relations.cell(edge));
      CyRow row = network.getRow(edges.get(edge));
      row.set(INTERACTION, relation);
      row.set(
          CyNetwork.NAME,
          data.names().get(source) + " (" + relation + ") " + data.names().get(target));
    }
    for (Column column : data.edges().columns()) {
      if (!column.equals(relations)) {
        add(network.getDefaultEdgeTable(), edges, TypedColumn.of(column));
      }
    }
  }

  /** The columns that the command line would take as inputs become the app's input columns. */
  private void addInputs() {
    List<Attribute> given =
        List.of(Attribute.ALPHA, Attribute.COST, Attribute.ELIGIBLE, Attribute.SUBSIDY).stream()
            .filter(attribute -> ModelOptions.DEFAULT.columnIn(data, attribute).isPresent())
            .toList();
    if (given.isEmpty()) {
      return;
    }
    ModelInput input;
    try {
      input = ModelInput.from(data, ModelOptions.DEFAULT);
    } catch (BadInputException problem) {
      notes.add("No column was taken as an input of the model. " + problem.getMessage());
      return;
    }
    if (given.contains(Attribute.ALPHA)) {
      addInput(
          NodeColumn.ALPHA,
          person ->
              input.missingThreshold().contains(person) ? null : input.population().alpha(person));
    }
    if (given.contains(Attribute.COST)) {
      addInput(NodeColumn.COST, person -> input.population().cost(person));
    }
    if (given.contains(Attribute.ELIGIBLE)) {
      addInput(NodeColumn.ELIGIBLE, input.population().eligible()::contains);
    }
    if (given.contains(Attribute.SUBSIDY)) {
      addInput(NodeColumn.SUBSIDY, input.subsidized()::contains);
    }
  }

  private void addInput(NodeColumn column, IntFunction<@Nullable Object> values) {
    CyTable table =
        column.local()
            ? network.getTable(CyNode.class, CyNetwork.LOCAL_ATTRS)
            : network.getDefaultNodeTable();
    add(table, nodes, new TypedColumn(column.name(), column.type(), values));
  }

  /** A name that Cytoscape uses itself, such as "selected", gets "(file)" after it. */
  private void add(CyTable table, List<? extends CyIdentifiable> owners, TypedColumn column) {
    String free = column.name();
    while (table.getColumn(free) != null || Cells.key(free).endsWith(".suid")) {
      free += " (file)";
    }
    table.createColumn(free, column.type(), false);
    for (int row = 0; row < owners.size(); row++) {
      Object value = column.values().apply(row);
      if (value != null) {
        network.getRow(owners.get(row)).set(free, value);
      }
    }
  }

  private void keepNotes() {
    notes.forEach(note -> monitor.showMessage(TaskMonitor.Level.INFO, note));
    if (!notes.isEmpty()) {
      network
          .getDefaultNetworkTable()
          .createColumn(NetworkReading.IMPORT_NOTES, String.class, false);
      network.getRow(network).set(NetworkReading.IMPORT_NOTES, String.join("\n", notes));
    }
  }
}
