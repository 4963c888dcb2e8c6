package org.stableinfluence.format.xml;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.stableinfluence.format.draft.DeclaredNodes;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.TableDraft;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Reads GraphML, with yEd's labels and positions. Nested graphs are read as one. */
public final class GraphMlReader {
  private final TextFile file;
  private final Xml xml;
  private final Draft draft;
  private final DeclaredNodes nodes;
  private final Map<String, DeclaredColumn> nodeKeys = new HashMap<>();
  private final Map<String, DeclaredColumn> edgeKeys = new HashMap<>();
  private final Set<String> drawingKeys = new HashSet<>();

  private GraphMlReader(TextFile file, Xml xml) {
    this.file = file;
    this.xml = xml;
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.nodes = new DeclaredNodes(file, draft);
  }

  public static Draft read(TextFile file) throws IOException {
    try (Xml xml = Xml.open(file, "graphml")) {
      GraphMlReader reader = new GraphMlReader(file, xml);
      int graphs = 0;
      while (xml.nextChild(1)) {
        if (xml.name().equals("key")) {
          reader.readKey();
        } else if (xml.name().equals("graph")) {
          if (++graphs > 1) {
            throw xml.error("A second graph starts here. Save each network in a file of its own.");
          }
          reader.readGraph();
        }
      }
      return reader.nodes.finish();
    }
  }

  private void readKey() throws IOException {
    String id = xml.required("id");
    if (!xml.attribute("yfiles.type").isEmpty()) {
      drawingKeys.add(id);
      return;
    }
    String owner = xml.attribute("for");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String type = Cells.key(xml.attribute("attr.type"));
    String fallback = "";
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      fallback = xml.name().equals("default") ? xml.text() : fallback;
    }
    boolean both = owner.isEmpty() || owner.equals("all");
    // NetworkX declares a name once for each type that its values have: they share a column.
    if (both || owner.equals("node")) {
      nodeKeys.put(id, new DeclaredColumn(name, type, draft.people().column(name)));
      nodeKeys.get(id).setDefault(fallback);
    }
    if (both || owner.equals("edge")) {
      edgeKeys.put(id, new DeclaredColumn(name, type, draft.edges().column(name)));
      edgeKeys.get(id).setDefault(fallback);
    }
  }

  private void readGraph() throws IOException {
    boolean undirected = xml.attribute("edgedefault").equalsIgnoreCase("undirected");
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "node" -> readNode();
        case "edge" -> readEdge(undirected);
        case "hyperedge" ->
            throw xml.error(
                "A hyperedge joins a whole group, and the model needs pairs. Replace it with edges.");
        default -> {}
      }
    }
  }

  private void readNode() throws IOException {
    int person = nodes.declare(xml.required("id"), xml.line());
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("graph")) {
        file.note("Nested graphs were read as one, and the nodes that hold them count as people.");
        readGraph();
      } else if (xml.name().equals("data") && drawingKeys.contains(xml.attribute("key"))) {
        readDrawing(person);
      } else if (xml.name().equals("data")) {
        DeclaredColumn column = key(nodeKeys, draft.people());
        String text = xml.text();
        if (!nodes.takeAsName(person, column.name(), Cells.trimmed(text))) {
          column.set(person, text);
        }
      }
    }
  }

  private void readDrawing(int person) throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("NodeLabel")) {
        nodes.takeAsName(person, "label", Cells.trimmed(xml.text()));
      } else if (xml.name().equals("Geometry")) {
        draft.people().column("x").setTyped(person, xml.attribute("x"));
        draft.people().column("y").setTyped(person, xml.attribute("y"));
      } else {
        readDrawing(person);
      }
    }
  }

  private void readEdge(boolean undirected) throws IOException {
    int line = xml.line();
    int edge =
        draft.addEdge(
            nodes.refer(xml.required("source"), line), nodes.refer(xml.required("target"), line));
    String directed = xml.attribute("directed");
    if (directed.isEmpty() ? undirected : !Cells.yesNo(directed).orElse(true)) {
      draft.markUndirected(edge);
    }
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("data") && !drawingKeys.contains(xml.attribute("key"))) {
        key(edgeKeys, draft.edges()).set(edge, xml.text());
      }
    }
  }

  /** The column of the present data element. Gephi uses some keys without declaring them. */
  private DeclaredColumn key(Map<String, DeclaredColumn> keys, TableDraft table) {
    return keys.computeIfAbsent(
        xml.required("key"), id -> new DeclaredColumn(id, "", table.column(id)));
  }
}
