package org.stableinfluence.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.BadInputException;

/** Reads networks and node tables. So far: plain edge lists and plain CSV. */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** Reads a network. */
  public static NetworkData read(Path file, ReadOptions options) {
    List<String[]> rows = rows(file);
    boolean headed = !rows.isEmpty() && rows.get(0)[0].equalsIgnoreCase("source");
    List<String[]> body = rows.subList(headed ? 1 : 0, rows.size());
    Map<String, Integer> people = new LinkedHashMap<>();
    int[] sources = new int[body.size()];
    int[] targets = new int[body.size()];
    for (int edge = 0; edge < body.size(); edge++) {
      sources[edge] = people.computeIfAbsent(body.get(edge)[0], name -> people.size());
      targets[edge] = people.computeIfAbsent(body.get(edge)[1], name -> people.size());
    }
    Table edges = headed ? table(rows, 2) : Table.EMPTY;
    return new NetworkData(List.copyOf(people.keySet()), Table.EMPTY, sources, targets, edges);
  }

  /** Adds a node table's columns to a network, and its people without ties as isolates. */
  public static NetworkData addNodeTable(NetworkData network, Path file, ReadOptions options) {
    List<String[]> rows = rows(file);
    Map<String, Integer> rowOf = new LinkedHashMap<>();
    network.names().forEach(name -> rowOf.put(name, -1));
    for (int row = 1; row < rows.size(); row++) {
      rowOf.put(rows.get(row)[0], row - 1);
    }
    Table people = table(rows, 1).select(rowOf.values().stream().mapToInt(row -> row).toArray());
    return network.withPeople(List.copyOf(rowOf.keySet()), people, network.notes());
  }

  private static Table table(List<String[]> rows, int first) {
    List<Column> columns = new ArrayList<>();
    for (int i = first; i < rows.get(0).length; i++) {
      int place = i;
      columns.add(Column.of(rows.get(0)[i], rows.size() - 1, row -> rows.get(row + 1)[place]));
    }
    return Table.of(columns);
  }

  private static List<String[]> rows(Path file) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.strip().split(line.contains(",") ? "," : "\\s+", -1))
          .toList();
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ".", e);
    }
  }
}
