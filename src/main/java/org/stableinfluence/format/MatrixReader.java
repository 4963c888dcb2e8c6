package org.stableinfluence.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Phrases;

/** Reads an adjacency matrix: each row's person points to the columns' people. */
final class MatrixReader {
  private static final int SKIPPED = -1;

  private final Sheet sheet;
  private final TextFile file;
  private final MatrixLayout layout;
  private final int firstColumn;
  private final Draft draft;
  private final MatrixCells cells;
  private final List<String> names = new ArrayList<>();
  private final List<Integer> rowPeople = new ArrayList<>();
  private int[] columnPeople = new int[0];
  private int rowsRead;
  private int widest;
  private int edges;
  private boolean writtenAbove;
  private boolean writtenBelow;
  private boolean zeros;

  private MatrixReader(Sheet sheet, MatrixLayout layout) {
    this.sheet = sheet;
    this.file = sheet.file();
    this.layout = layout;
    this.firstColumn = layout.rowLabels() ? 1 : 0;
    this.draft = new Draft(file, Draft.Kind.CELLS);
    this.cells = new MatrixCells(file, draft);
  }

  static Draft read(Sheet sheet) throws IOException {
    return new MatrixReader(sheet, MatrixLayout.assumed(sheet)).read();
  }

  private Draft read() throws IOException {
    int headerRows = layout.columnLabels().isEmpty() ? 0 : 1;
    List<Row> labels = new ArrayList<>();
    sheet.read(
        headerRows,
        row -> {
          labels.add(new Row(row.line(), List.of(Names.tidy(row.cell(0))), row.width(), false));
          widest = Math.max(widest, row.size() - firstColumn);
        });
    if (layout.rowLabels() && headerRows > 0) {
      matchLabels(labels);
    } else {
      numberPeople(labels);
    }
    sheet.read(headerRows, this::add);
    file.note(
        "The file was read as a matrix of %s, each row pointing to its columns."
            .formatted(Phrases.count(names.size(), "person", "people")));
    if (writtenAbove != writtenBelow && zeros) {
      file.note("Only half of the matrix is filled in, so its ties are undirected.");
      IntStream.range(0, edges).forEach(draft::markUndirected);
    }
    cells.noteNonResponse(names);
    Spellings.noteNamesakes(file, names);
    draft.setNames(names);
    draft.expectDecimalCommas(sheet.suggestsDecimalCommas());
    return draft;
  }

  /** With labels on one side or none, the k-th row and the k-th column are the same person. */
  private void numberPeople(List<Row> rows) {
    List<String> labels = layout.columnLabels();
    int size = rows.size();
    int columns = labels.isEmpty() ? widest : labels.size();
    boolean blankEnd =
        labels.isEmpty()
            && widest < size
            && rows.stream().allMatch(row -> row.width() - firstColumn == size);
    if (columns != size && !blankEnd) {
      throw notSquare(size, columns);
    }
    for (int person = 0; person < size; person++) {
      String own = layout.rowLabels() ? rows.get(person).cell(0) : Integer.toString(person + 1);
      names.add(labels.isEmpty() ? own : Names.tidy(labels.get(person)));
      rowPeople.add(person);
    }
    columnPeople = IntStream.range(0, size).toArray();
    if (labels.isEmpty() && !layout.rowLabels()) {
      file.note("The matrix has no labels, so its people are numbered from 1.");
    }
  }

  private void matchLabels(List<Row> rows) {
    List<String> columns = layout.columnLabels().stream().map(Names::tidy).toList();
    List<String> own = rows.stream().map(row -> row.cell(0)).toList();
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    boolean sameOrder = own.equals(columns);
    for (Row row : rows) {
      String name = row.cell(0);
      if (name.isEmpty() || (exact.containsKey(name) && !sameOrder)) {
        throw file.error(
            row.line(),
            "The row's label is %s. Give each row a label of its own."
                .formatted(
                    name.isEmpty() ? "missing" : Cells.quoted(name) + ", as is an earlier one's"));
      }
      rowPeople.add(Names.isTotal(name) ? SKIPPED : names.size());
      if (!Names.isTotal(name)) {
        exact.put(name, names.size());
        loose.merge(MatrixLayout.key(name), names.size(), (one, other) -> SKIPPED);
        names.add(name);
      }
    }
    if (rowPeople.contains(SKIPPED) || columns.stream().anyMatch(Names::isTotal)) {
      file.note("The totals beside or below the matrix were skipped.");
    }
    columnPeople =
        sameOrder
            ? rowPeople.stream().mapToInt(person -> person).toArray()
            : columns.stream()
                .mapToInt(
                    c -> exact.getOrDefault(c, loose.getOrDefault(MatrixLayout.key(c), SKIPPED)))
                .toArray();
    placeUnmatched(columns);
  }

  private void placeUnmatched(List<String> columns) {
    int rows = names.size();
    List<String> real = columns.stream().filter(label -> !Names.isTotal(label)).toList();
    long matched = Arrays.stream(columnPeople).filter(person -> person != SKIPPED).count();
    if (matched < real.size() && real.size() == rows && arePlaceholders(real)) {
      Arrays.setAll(columnPeople, place -> place < rows ? place : SKIPPED);
      file.note("The columns are only numbered, and were taken to be in the order of the rows.");
      return;
    }
    if (2 * matched <= Math.min(rows, real.size())) {
      throw file.twoMode(
          "its %s (%s) and its %s (%s) have different labels"
              .formatted(
                  Phrases.count(rows, "row", "rows"),
                  Phrases.examples(names),
                  Phrases.count(real.size(), "column", "columns"),
                  Phrases.examples(real)));
    }
    BitSet seen = new BitSet();
    List<String> strangers = new ArrayList<>();
    for (int place = 0; place < columns.size(); place++) {
      String label = columns.get(place);
      if (columnPeople[place] == SKIPPED && !Names.isTotal(label)) {
        columnPeople[place] = rows + strangers.size();
        strangers.add(label);
      }
      if (columnPeople[place] != SKIPPED) {
        if (label.isEmpty() || seen.get(columnPeople[place])) {
          throw file.error(
              sheet.sample().get(0).line(),
              "The label of column %s is missing or repeated. Give each column a label of its own."
                  .formatted(place + 2));
        }
        seen.set(columnPeople[place]);
      }
    }
    List<String> unnamed =
        IntStream.range(0, rows).filter(p -> !seen.get(p)).mapToObj(names::get).toList();
    if (!unnamed.isEmpty() && !strangers.isEmpty()) {
      throw file.error(
          "The matrix has a row but no column for %s, and a column but no row for %s. Spell each label alike on both sides, and keep attributes in a node table."
              .formatted(Phrases.examples(unnamed), Phrases.examples(strangers)));
    }
    if (!strangers.isEmpty()) {
      file.note(
          "%s a column but no row (%s), and counted as people who did not respond. If they are attributes, move them to a node table."
              .formatted(
                  Phrases.count(strangers.size(), "label has", "labels have"),
                  Phrases.examples(strangers)));
    }
    if (!unnamed.isEmpty()) {
      file.note(
          "%s a row but no column (%s)."
              .formatted(
                  Phrases.count(unnamed.size(), "person has", "people have"),
                  Phrases.examples(unnamed)));
    }
    names.addAll(strangers);
  }

  /** Such as V1, V2, V3 or 0, 1, 2. */
  private static boolean arePlaceholders(List<String> labels) {
    return Stream.of("", "v", "x", "col", "column")
        .anyMatch(
            prefix ->
                IntStream.of(0, 1)
                    .anyMatch(
                        start ->
                            IntStream.range(0, labels.size())
                                .allMatch(
                                    i ->
                                        Headers.word(labels.get(i)).equals(prefix + (start + i)))));
  }

  private RuntimeException notSquare(int rows, int columns) {
    String counts =
        Phrases.count(rows, "row", "rows") + " and " + Phrases.count(columns, "column", "columns");
    return Math.abs(rows - columns) > 1
        ? file.twoMode("its matrix has " + counts)
        : file.error(
            "The matrix has %s. Give each person one row and one column, with the same labels on both sides. A two-mode matrix, such as people by events, must be projected onto the people first."
                .formatted(counts));
  }

  private void add(Row row) {
    int index = rowsRead++;
    int source = rowPeople.get(index);
    int given = row.size() - firstColumn;
    if (given > columnPeople.length) {
      throw sheet.tooWide(row, columnPeople.length + firstColumn);
    }
    int written = row.width() - firstColumn;
    boolean triangle = !writtenAbove && (written == index || written == index + 1);
    if (written < columnPeople.length
        && !triangle
        && (sheet.isSpaced() || row.cells().contains("0"))) {
      throw file.error(
          row.line(),
          "The row has %s, but the matrix has %s. Fill in every cell."
              .formatted(
                  Phrases.count(written, "value", "values"),
                  Phrases.count(columnPeople.length, "column", "columns")));
    }
    for (int place = 0; place < columnPeople.length && source != SKIPPED; place++) {
      String cell = row.cell(place + firstColumn);
      int target = columnPeople[place];
      if (target != SKIPPED) {
        writtenAbove |= !cell.isEmpty() && source < target;
        writtenBelow |= !cell.isEmpty() && source > target;
        zeros |= cell.equals("0");
        edges += cells.add(source, target, cell, row.line()) >= 0 ? 1 : 0;
      }
    }
  }
}
