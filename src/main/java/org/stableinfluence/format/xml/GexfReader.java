package org.stableinfluence.format.xml;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.DeclaredNodes;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Reads Gephi's GEXF. A network that changes over time is read as all its times together. */
public final class GexfReader {
  private final TextFile file;
  private final Xml xml;
  private final Draft draft;
  private final DeclaredNodes nodes;
  private final Map<String, DeclaredColumn> nodeColumns = new HashMap<>();
  private final Map<String, DeclaredColumn> edgeColumns = new HashMap<>();
  private String defaultType = "";

  private GexfReader(TextFile file, Xml xml) {
    this.file = file;
    this.xml = xml;
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.nodes = new DeclaredNodes(file, draft);
  }

  public static Draft read(TextFile file) throws IOException {
    try (Xml xml = Xml.open(file, "gexf")) {
      GexfReader reader = new GexfReader(file, xml);
      reader.readChildren();
      return reader.nodes.finish();
    }
  }

  private void readChildren() throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "graph" -> {
          defaultType = xml.attribute("defaultedgetype");
          if (xml.attribute("mode").equals("dynamic")) {
            file.note(
                "The network changes over time. All its people and ties were read together, each attribute with its last value.");
          }
          readChildren();
        }
        case "nodes", "edges" -> readChildren();
        case "attributes" -> readAttributes(xml.attribute("class").equals("edge"));
        case "node" -> readNode();
        case "edge" -> readEdge();
        default -> {}
      }
    }
  }

  private void readAttributes(boolean ofEdges) throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String id = xml.required("id");
      String name = xml.attribute("title").isEmpty() ? id : xml.attribute("title");
      DeclaredColumn column =
          new DeclaredColumn(
              name,
              Cells.key(xml.attribute("type")),
              (ofEdges ? draft.edges() : draft.people()).column(name));
      (ofEdges ? edgeColumns : nodeColumns).put(id, column);
      while (xml.nextChild(depth + 1)) {
        if (xml.name().equals("default")) {
          column.setDefault(xml.text());
        }
      }
    }
  }

  private void readNode() throws IOException {
    int person = nodes.declare(xml.required("id"), xml.line());
    nodes.takeAsName(person, "label", Cells.trimmed(xml.attribute("label")));
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      switch (xml.name()) {
        case "attvalues" -> readValues(nodeColumns, person);
        case "position" -> {
          // In GEXF, y grows upward.
          draft.people().column("x").setNumber(person, Cells.tieValue(xml.attribute("x")));
          draft.people().column("y").setNumber(person, -Cells.tieValue(xml.attribute("y")));
        }
        case "nodes", "edges" -> {
          file.note("Nested nodes were read as one network, and all of them count as people.");
          readChildren();
        }
        default -> {}
      }
    }
  }

  private void readEdge() throws IOException {
    int line = xml.line();
    int edge =
        draft.addEdge(
            nodes.refer(xml.required("source"), line), nodes.refer(xml.required("target"), line));
    String type = xml.attribute("type").isEmpty() ? defaultType : xml.attribute("type");
    if (Set.of("", "undirected", "mutual").contains(Cells.key(type))) {
      draft.markUndirected(edge);
    }
    for (String name : new String[] {Draft.WEIGHT, "kind", "label"}) {
      if (!xml.attribute(name).isEmpty()) {
        ColumnDraft column = draft.edges().column(name);
        column.setTyped(edge, Cells.trimmed(xml.attribute(name)));
        if (name.equals(Draft.WEIGHT)) {
          // Gephi leaves out the weights that are 1.
          column.setDefault(1);
        }
      }
    }
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.name().equals("attvalues")) {
        readValues(edgeColumns, edge);
      }
    }
  }

  private void readValues(Map<String, DeclaredColumn> columns, int row) throws IOException {
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      String id = xml.required(xml.attribute("id").isEmpty() ? "for" : "id");
      DeclaredColumn column = columns.get(id);
      if (column == null) {
        throw xml.error(
            "The attribute " + Cells.quoted(id) + " is not declared. Add it under <attributes>.");
      }
      column.set(row, xml.attribute("value"));
    }
  }
}
