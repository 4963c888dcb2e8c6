package org.stableinfluence.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.format.draft.NamedPeople;
import org.stableinfluence.format.draft.NonResponse;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** Works out which person each row and column of a matrix stands for. */
final class MatrixLabels {
  /** A row or column of sums, or the column of the labels themselves. */
  static final int SKIPPED = -1;

  /** A column that describes the rows' people, such as their age. */
  static final int ATTRIBUTE = -2;

  private static final int UNMATCHED = -3;

  /** A row's label, and where it stands. */
  record RowLabel(int line, String text) {}

  private final Sheet sheet;
  private final TextFile file;
  private final List<String> header;
  private final List<String> names = new ArrayList<>();
  private final int[] rowPeople;
  private final int[] columnPeople;

  /** Columns are counted as in the file, the labels' own included; {@code width} is how many. */
  MatrixLabels(Sheet sheet, MatrixLayout layout, List<RowLabel> rows, int width) {
    this.sheet = sheet;
    this.file = sheet.file;
    this.header = layout.header().stream().map(Names::tidy).toList();
    this.rowPeople = new int[rows.size()];
    this.columnPeople = new int[header.isEmpty() ? width : header.size()];
    if (file.said().has(Aspect.PROJECT)) {
      takeApart(rows, layout.labelColumn());
    } else if (layout.hasRowLabels() && !header.isEmpty()) {
      matchColumns(nameRows(rows, layout.labelColumn()), layout.labelColumn());
    } else {
      takeInOrder(rows, layout.hasRowLabels() ? 1 : 0);
    }
  }

  List<String> names() {
    return names;
  }

  int rowPerson(int row) {
    return rowPeople[row];
  }

  int columnPerson(int column) {
    return columnPeople[column];
  }

  /** How many of the people have a row. They come first. */
  int rows() {
    return (int) Arrays.stream(rowPeople).filter(person -> person >= 0).count();
  }

  int columns() {
    return columnPeople.length;
  }

  /** In a two-mode matrix no row is a column, whatever their labels. */
  private void takeApart(List<RowLabel> rows, int labelColumn) {
    nameRows(
        IntStream.range(0, rows.size())
            .mapToObj(
                row -> labelColumn < 0 ? new RowLabel(0, Integer.toString(row + 1)) : rows.get(row))
            .toList(),
        labelColumn);
    int first = names.size();
    for (int column = 0; column < columnPeople.length; column++) {
      String label =
          header.isEmpty() ? Integer.toString(names.size() - first + 1) : header.get(column);
      columnPeople[column] =
          column == labelColumn || label.isEmpty() || Names.isTotal(label)
              ? SKIPPED
              : !header.isEmpty() && describesPeople(column) ? ATTRIBUTE : names.size();
      if (columnPeople[column] >= 0) {
        names.add(label);
      }
    }
  }

  /** With labels on one side or none, the k-th row and the k-th column are the same person. */
  private void takeInOrder(List<RowLabel> rows, int first) {
    int columns = columnPeople.length - first;
    if (columns != rows.size()) {
      String counts =
          Words.count(rows.size(), "row", "rows")
              + " and "
              + Words.count(columns, "column", "columns");
      throw file.twoMode(
          "it has " + counts + ", where people tied to people need one row and one column each");
    }
    for (int person = 0; person < columns; person++) {
      String own = first > 0 ? rows.get(person).text() : Integer.toString(person + 1);
      names.add(header.isEmpty() ? own : header.get(person));
    }
    Arrays.setAll(rowPeople, row -> row);
    Arrays.setAll(columnPeople, column -> column < first ? SKIPPED : column - first);
    if (header.isEmpty() && first == 0) {
      file.note("The matrix has no labels, so its people are numbered from 1.");
    }
  }

  /** Names the rows' people, and tells whether the columns have the same labels in that order. */
  private boolean nameRows(List<RowLabel> rows, int labelColumn) {
    boolean sameOrder =
        !header.isEmpty()
            && rows.stream()
                .map(RowLabel::text)
                .toList()
                .equals(header.subList(labelColumn + 1, header.size()))
            && labelColumn == 0;
    NamedPeople seen = new NamedPeople(file);
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.get(row).text();
      if (name.isEmpty() || (seen.find(name) >= 0 && !sameOrder)) {
        throw file.error(
            rows.get(row).line(),
            "The row's label is %s. Give each row a label of its own.",
            name.isEmpty() ? "missing" : Cells.quoted(name) + ", as is an earlier one's");
      }
      seen.person(name);
      rowPeople[row] = Names.isTotal(name) ? SKIPPED : names.size();
      if (rowPeople[row] != SKIPPED) {
        names.add(name);
      }
    }
    if (names.size() < rows.size() || header.stream().anyMatch(Names::isTotal)) {
      file.note("The totals beside or below the matrix were skipped.");
    }
    return sameOrder;
  }

  private void matchColumns(boolean sameOrder, int labelColumn) {
    if (sameOrder) {
      Arrays.setAll(columnPeople, column -> column == 0 ? SKIPPED : rowPeople[column - 1]);
      return;
    }
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    for (int person = 0; person < names.size(); person++) {
      exact.put(names.get(person), person);
      loose.merge(MatrixLayout.key(names.get(person)), person, (one, other) -> UNMATCHED);
    }
    for (int column = 0; column < header.size(); column++) {
      String label = header.get(column);
      columnPeople[column] =
          column == labelColumn || label.isEmpty() || Names.isTotal(label)
              ? SKIPPED
              : exact.getOrDefault(label, loose.getOrDefault(MatrixLayout.key(label), UNMATCHED));
    }
    int[] labelled = columnsWhere(person -> person != SKIPPED);
    int[] matched = columnsWhere(person -> person >= 0);
    if (matched.length < labelled.length
        && labelled.length == names.size()
        && areNumbers(labelled)) {
      IntStream.range(0, labelled.length)
          .forEach(person -> columnPeople[labelled[person]] = person);
      file.note("The columns are only numbered, and were taken to be in the order of the rows.");
      return;
    }
    if (2 * matched.length <= Math.min(names.size(), labelled.length) || matched.length == 0) {
      throw file.twoMode(
          "its %s (%s) and its %s (%s) have different labels"
              .formatted(
                  Words.count(names.size(), "row", "rows"),
                  Words.examples(names),
                  Words.count(labelled.length, "column", "columns"),
                  Words.examples(labels(labelled))),
          true,
          sheet.asPeople());
    }
    placeUnmatched(matched);
  }

  private void placeUnmatched(int[] matched) {
    BitSet seen = new BitSet();
    for (int column : matched) {
      if (seen.get(columnPeople[column])) {
        throw file.error(
            sheet.sample().get(0).line(),
            "Two columns are labelled " + Cells.quoted(header.get(column)) + ". Keep one.");
      }
      seen.set(columnPeople[column]);
    }
    for (int column : columnsWhere(person -> person == UNMATCHED)) {
      columnPeople[column] = describesPeople(column) ? ATTRIBUTE : UNMATCHED;
    }
    int[] strangers = columnsWhere(person -> person == UNMATCHED);
    List<String> unnamed =
        IntStream.range(0, names.size()).filter(p -> !seen.get(p)).mapToObj(names::get).toList();
    if (!unnamed.isEmpty() && strangers.length > 0) {
      throw file.error(
          "The matrix has a row but no column for %s, and a column but no row for %s. Spell each label alike on both sides.",
          Words.examples(unnamed), Words.examples(labels(strangers)));
    }
    file.noteEach(unnamed, "person has", "people have", "a row but no column (%s).");
    String stem = Headers.stem(names.get(0));
    for (int column : strangers) {
      boolean amid = column > matched[0] && column < matched[matched.length - 1];
      if (!amid && !Headers.stem(header.get(column)).equals(stem)) {
        throw file.ask(
            "The column %s has no row. If it is a person who did not respond, add a row of NA."
                .formatted(Cells.quoted(header.get(column))),
            Answer.of(
                    "it is an attribute",
                    Aspect.NOMINATION_COLUMNS,
                    sheet.columns().references(Arrays.stream(matched).boxed().toList()))
                .and(Aspect.FORMAT, Proposal.MATRIX)
                .and(Aspect.HEADER, "yes")
                .and(Aspect.ID_COLUMN, file.described().text(Aspect.ID_COLUMN)));
      }
      columnPeople[column] = names.size();
      names.add(header.get(column));
    }
    NonResponse.note(file, labels(strangers), 0);
  }

  /** Whether the column holds what no tie could: words, or large numbers and no zero. */
  private boolean describesPeople(int column) {

    List<String> cells =
        sheet.sample().stream()
            .skip(1)
            .map(row -> row.cell(column))
            .filter(c -> !Cells.isMissing(c))
            .toList();
    return Headers.namesModelInput(header.get(column))
        || (cells.size() > 2
            && cells.size() == sheet.sample().size() - 1
            && cells.stream().allMatch(cell -> Cells.tieValue(cell) > 1))
        || 2 * cells.stream().filter(cell -> Double.isNaN(Cells.tieValue(cell))).count()
            >= Math.max(1, cells.size());
  }

  /** Such as V1, V2, V3 or 0, 1, 2. */
  private boolean areNumbers(int[] columns) {
    List<String> words = labels(columns).stream().map(Headers::word).toList();
    return Stream.of("", "v", "x", "col", "column")
        .anyMatch(prefix -> countFrom(words, prefix, 0) || countFrom(words, prefix, 1));
  }

  private static boolean countFrom(List<String> words, String prefix, int start) {
    return IntStream.range(0, words.size())
        .allMatch(i -> words.get(i).equals(prefix + (start + i)));
  }

  private int[] columnsWhere(IntPredicate test) {
    return IntStream.range(0, columnPeople.length)
        .filter(c -> test.test(columnPeople[c]))
        .toArray();
  }

  private List<String> labels(int[] columns) {
    return Arrays.stream(columns).mapToObj(header::get).toList();
  }
}
