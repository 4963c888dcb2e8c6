package org.stableinfluence.app.release;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.workbench.FakeCytoscape;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The networks, tables and styles in a {@code .cys} file, read without Cytoscape. */
public final class SessionFile {
  private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]++|\"\")*+)\")?");
  private static final Map<String, Function<String, Object>> TYPES =
      Map.of(
          "java.lang.String", text -> text,
          "java.lang.Boolean", Boolean::valueOf,
          "java.lang.Integer", Integer::valueOf,
          "java.lang.Long", Long::valueOf,
          "java.lang.Double", Double::valueOf);

  private final Map<String, String> tables = new HashMap<>();
  private final List<Element> documents = new ArrayList<>();

  SessionFile(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().endsWith(".cytable")) {
          byte[] bytes = zip.getInputStream(entry).readAllBytes();
          tables.put(entry.getName(), new String(bytes, StandardCharsets.UTF_8));
        } else if (entry.getName().matches(".*(\\.xgmml|vizmap\\.xml)")) {
          documents.add(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(zip.getInputStream(entry))
                  .getDocumentElement());
        }
      }
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  /** Copies the network with its columns and hidden state, and makes it current. */
  CyNetwork load(String name, FakeCytoscape cytoscape) {
    Element graph = graph(name);
    List<String> nodes = members(graph, "node");
    Map<String, String> ends = new HashMap<>();
    all("edge")
        .forEach(
            edge ->
                ends.put(
                    edge.getAttribute("id"),
                    edge.getAttribute("source") + " " + edge.getAttribute("target")));
    List<String> edges =
        members(graph, "edge").stream()
            .filter(edge -> nodes.containsAll(List.of(ends.get(edge).split(" "))))
            .toList();
    FakeNetwork made =
        cytoscape.load(
            name,
            Stream.concat(nodes.stream(), edges.stream().map(ends::get)).toArray(String[]::new));
    CyNetwork network = made.network();
    copy(
        graph,
        "(SHARED|LOCAL)_ATTRS",
        "Node",
        nodes,
        network.getNodeList(),
        network.getDefaultNodeTable());
    copy(
        graph,
        "(SHARED|LOCAL)_ATTRS",
        "Edge",
        edges,
        network.getEdgeList(),
        network.getDefaultEdgeTable());
    copy(
        graph,
        "HIDDEN",
        "Node",
        nodes,
        network.getNodeList(),
        network.getTable(CyNode.class, CyNetwork.HIDDEN_ATTRS));
    copy(
        graph,
        "HIDDEN",
        "Network",
        List.of(graph.getAttribute("id")),
        List.of(network),
        network.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS));
    return network;
  }

  /** The title of the style that the network's view wears. */
  public String style(String network) {
    String id = graph(network).getAttribute("id");
    return documents.stream()
        .filter(view -> view.getAttribute("cy:networkId").equals(id))
        .findFirst()
        .orElseThrow()
        .getAttribute("cy:visualStyle");
  }

  /** The fill, as {@code #RRGGBB}, that a style gives each label in its column. */
  Map<String, String> fills(String style) {
    Map<String, String> fills = new HashMap<>();
    within(fillMapping(style), "discreteMappingEntry")
        .forEach(
            entry -> fills.put(entry.getAttribute("attributeValue"), entry.getAttribute("value")));
    return fills;
  }

  /** Each person's fill in the network's view. Those without a result are left out. */
  public Map<String, String> colours(String network) {
    String style = style(network);
    Map<String, String> fills = fills(style);
    Element graph = graph(network);
    Map<String, Map<String, Object>> columns = columns(graph, "LOCAL_ATTRS", "Node");
    Map<String, Object> labels = columns.get(fillMapping(style).getAttribute("attributeName"));
    Map<String, String> colours = new TreeMap<>();
    members(graph, "node").stream()
        .filter(node -> labels.get(node) != null)
        .forEach(
            node ->
                colours.put((String) columns.get("name").get(node), fills.get(labels.get(node))));
    return colours;
  }

  private Element fillMapping(String style) {
    return all("visualStyle")
        .filter(one -> one.getAttribute("name").equals(style))
        .flatMap(one -> within(one, "visualProperty"))
        .filter(property -> property.getAttribute("name").equals("NODE_FILL_COLOR"))
        .flatMap(property -> within(property, "discreteMapping"))
        .findFirst()
        .orElseThrow();
  }

  private void copy(
      Element graph,
      String kind,
      String of,
      List<String> ids,
      List<? extends CyIdentifiable> rows,
      CyTable table) {
    columns(graph, kind, of)
        .forEach(
            (column, cells) -> {
              for (int row = 0; row < ids.size(); row++) {
                Object value = cells.get(ids.get(row));
                if (value != null) {
                  if (table.getColumn(column) == null) {
                    table.createColumn(column, value.getClass(), false);
                  }
                  table.getRow(rows.get(row).getSUID()).set(column, value);
                }
              }
            });
  }

  /** By column and SUID, from the network's own tables and those that its collection shares. */
  private Map<String, Map<String, Object>> columns(Element graph, String kind, String of) {
    String owners =
        graph.getAttribute("id")
            + "-[^/]*/|"
            + graph.getOwnerDocument().getDocumentElement().getAttribute("id")
            + "-[^/]*/(?=SHARED)";
    String wanted = ".*/tables/(%s)%s-org.cytoscape.model.Cy%s-.*".formatted(owners, kind, of);
    Map<String, Map<String, Object>> columns = new HashMap<>();
    tables.forEach(
        (path, text) -> {
          if (path.matches(wanted)) {
            read(text.lines().map(SessionFile::cells).toList(), columns);
          }
        });
    return columns;
  }

  /** The lines are a version, names, types, flags, a title and then the rows. */
  private static void read(List<List<String>> lines, Map<String, Map<String, Object>> columns) {
    for (List<String> row : lines.subList(5, lines.size())) {
      for (int place = 1; place < row.size(); place++) {
        Function<String, Object> type = TYPES.get(lines.get(2).get(place));
        if (type != null && !row.get(place).isEmpty()) {
          columns
              .computeIfAbsent(lines.get(1).get(place), name -> new HashMap<>())
              .put(row.get(0), type.apply(row.get(place)));
        }
      }
    }
  }

  private static List<String> cells(String line) {
    Matcher cells = CELL.matcher(line);
    return cells
        .results()
        .map(cell -> cell.group(1) == null ? "" : cell.group(1).replace("\"\"", "\""))
        .toList();
  }

  private Element graph(String name) {
    return all("graph")
        .filter(graph -> graph.getAttribute("label").equals(name))
        .filter(graph -> graph.getAttribute("cy:registered").equals("1"))
        .findFirst()
        .orElseThrow();
  }

  /** Cytoscape saves an expanded group's node, and takes it out again on opening. */
  private static List<String> members(Element graph, String tag) {
    return within(graph, tag)
        .filter(member -> member.getParentNode() == graph && !member.hasChildNodes())
        .map(
            member ->
                member.getAttribute("id") + member.getAttribute("xlink:href").replace("#", ""))
        .toList();
  }

  private Stream<Element> all(String tag) {
    return documents.stream().flatMap(document -> within(document, tag));
  }

  private static Stream<Element> within(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(place -> (Element) found.item(place));
  }
}
