package org.stableinfluence.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;

/** Writes a network with columns about its people, for Cytoscape, Gephi, igraph or NetworkX. */
public final class GraphMlWriter {
  private GraphMlWriter() {}

  /**
   * Writes each tie once; a directed one points from the influencer. Names go in the attribute
   * {@code name}, in place of any column so called. The writer must encode UTF-8.
   *
   * @param people columns with a row for each person
   */
  public static void write(Writer out, Network network, Table people) throws IOException {
    List<Column> columns =
        people.columns().stream().filter(c -> !Cells.key(c.name()).equals("name")).toList();
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    key(out, "name", "node", "name", "string");
    for (int i = 0; i < columns.size(); i++) {
      key(out, "d" + i, "node", columns.get(i).name(), type(columns.get(i)));
    }
    if (network.weighted()) {
      key(out, "weight", "edge", "weight", "double");
    }
    out.write("  <graph edgedefault=\"" + (network.directed() ? "" : "un") + "directed\">\n");
    for (int person = 0; person < network.size(); person++) {
      out.write("    <node id=\"n" + person + "\">" + data("name", network.name(person)));
      for (int i = 0; i < columns.size(); i++) {
        Object cell = columns.get(i).cell(person);
        if (cell != null) {
          out.write(data("d" + i, cell));
        }
      }
      out.write("</node>\n");
    }
    edges(out, network);
    out.write("  </graph>\n</graphml>\n");
  }

  private static void edges(Writer out, Network network) throws IOException {
    Adjacency audience = network.audience();
    for (int person = 0; person < network.size(); person++) {
      for (int slot = audience.begin(person); slot < audience.end(person); slot++) {
        if (network.directed() || person < audience.person(slot)) {
          out.write("    <edge source=\"n" + person + "\" target=\"n" + audience.person(slot));
          out.write(
              network.weighted()
                  ? "\">" + data("weight", audience.weight(slot)) + "</edge>\n"
                  : "\"/>\n");
        }
      }
    }
  }

  private static void key(Writer out, String id, String owner, String name, String type)
      throws IOException {
    out.write(
        "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>"
            .formatted(id, owner, escaped(name), type));
    out.write('\n');
  }

  private static String data(String key, Object cell) {
    return "<data key=\"" + key + "\">" + escaped(Cells.text(cell)) + "</data>";
  }

  private static String type(Column column) {
    List<String> types =
        IntStream.range(0, column.rows())
            .mapToObj(column::cell)
            .filter(Objects::nonNull)
            .map(GraphMlWriter::typeOfCell)
            .distinct()
            .toList();
    if (types.size() == 1) {
      return types.get(0);
    }
    return types.isEmpty() || types.contains("string") || types.contains("boolean")
        ? "string"
        : "double";
  }

  private static String typeOfCell(Object cell) {
    if (cell instanceof Integer || cell instanceof Long) {
      return cell instanceof Long ? "long" : "int";
    }
    return cell instanceof Number ? "double" : cell instanceof Boolean ? "boolean" : "string";
  }

  /** Characters that XML cannot hold in any form become the replacement character. */
  private static String escaped(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"\t\n\r".indexOf(c) >= 0) {
                result.append("&#").append(c).append(';');
              } else if (c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
                result.append((char) 0xFFFD);
              } else {
                result.appendCodePoint(c);
              }
            });
    return result.toString();
  }
}
