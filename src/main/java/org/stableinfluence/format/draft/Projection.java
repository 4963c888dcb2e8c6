package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.text.Words;

/** Makes a two-mode network one-mode: two of a side are tied by the number of others they share. */
final class Projection {
  private Projection() {}

  /**
   * Projects onto the side that the user chose.
   *
   * @param rows those on the side of the rows; in a table, the same ID may also be a target
   */
  static NetworkData of(TextFile file, NetworkData data, BitSet kept, BitSet rows) {
    int size = data.names().size();
    boolean ontoRows = file.said().is(Aspect.PROJECT, "rows");
    BitSet columns = (BitSet) rows.clone();
    columns.flip(0, size);
    LongStream.Builder forth = LongStream.builder();
    kept.stream()
        .forEach(
            edge -> {
              boolean fromRow = rows.get(data.source(edge));
              int row = fromRow ? data.source(edge) : data.target(edge);
              int column = fromRow ? data.target(edge) : data.source(edge);
              columns.set(column);
              forth.add(ontoRows ? pair(row, column) : pair(column, row));
            });
    long[] joined = forth.build().sorted().distinct().toArray();
    long[] members =
        Arrays.stream(joined).map(link -> Long.rotateLeft(link, 32)).sorted().toArray();
    int[] people = (ontoRows ? rows : columns).stream().toArray();
    Draft projected = new Draft(file, Draft.Kind.PAIRS);
    ColumnDraft weights = projected.edges().column(Draft.WEIGHT);
    int[] shared = new int[size];
    List<Integer> others = new ArrayList<>();
    for (int place = 0, link = 0; place < people.length; place++) {
      for (; link < joined.length && joined[link] >> 32 == people[place]; link++) {
        int event = (int) joined[link];
        for (int at = Arrays.binarySearch(members, pair(event, people[place])) + 1;
            at < members.length && members[at] >> 32 == event;
            at++) {
          if (shared[(int) members[at]]++ == 0) {
            others.add((int) members[at]);
          }
        }
      }
      others.sort(null);
      for (int other : others) {
        weights.setNumber(
            projected.addEdge(place, Arrays.binarySearch(people, other)), shared[other]);
        shared[other] = 0;
      }
      others.clear();
    }
    List<String> names = Arrays.stream(people).mapToObj(data.names()::get).toList();
    file.note(
        "The two-mode network was projected onto its %s (%s). Two are tied if they share any of its %s, and the column \"weight\" says how many.",
        Words.count(people.length, ontoRows ? "row" : "column", ontoRows ? "rows" : "columns"),
        Words.examples(names),
        Words.count(
            (ontoRows ? columns : rows).cardinality(),
            ontoRows ? "column" : "row",
            ontoRows ? "columns" : "rows"));
    projected.setNames(names);
    return projected.undirected(data.people().select(people));
  }

  /** The rows of a file that does not mark them: by a node attribute, or else the sources. */
  static BitSet rows(TextFile file, NetworkData data) {
    int size = data.names().size();
    BitSet rows = new BitSet();
    for (Column side : data.people().columns()) {
      List<String> kinds =
          IntStream.range(0, size).mapToObj(person -> Cells.text(side.cell(person))).toList();
      if (data.edgeCount() > 0 && Set.copyOf(kinds).size() == 2) {
        String first = kinds.get(data.source(0));
        boolean second =
            Cells.yesNo(first).orElse(false)
                && kinds.stream().allMatch(kind -> Cells.yesNo(kind).isPresent());
        IntStream.range(0, size)
            .forEach(person -> rows.set(person, kinds.get(person).equals(first) != second));
        if (sameSide(data, rows) < 0) {
          return rows;
        }
      }
    }
    rows.set(0, size);
    IntStream.range(0, data.edgeCount()).forEach(edge -> rows.clear(data.target(edge)));
    requireSides(file, data, rows);
    return rows;
  }

  static void requireSides(TextFile file, NetworkData data, BitSet rows) {
    int edge = sameSide(data, rows);
    if (edge >= 0) {
      throw file.error(
          "It cannot be projected, as %s does not join the two modes. Remove such edges, or read the network as it is (without --project).",
          data.edgeName(edge));
    }
  }

  private static int sameSide(NetworkData data, BitSet rows) {
    return IntStream.range(0, data.edgeCount())
        .filter(edge -> rows.get(data.source(edge)) == rows.get(data.target(edge)))
        .findFirst()
        .orElse(-1);
  }

  private static long pair(int first, int second) {
    return ((long) first << 32) | second;
  }
}
