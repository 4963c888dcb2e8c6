package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/**
 * Where a matrix has its labels.
 *
 * @param header a label for each column of the rows below; empty if the first row holds values
 * @param labelColumn the column that holds the rows' labels, or -1
 */
record MatrixLayout(List<String> header, int labelColumn) {
  private static final int NO_LABELS = -1;

  /** So many columns of numbers are never an edge list. */
  private static final int WIDE = 30;

  /** How far from the left the rows' labels are looked for, besides in the last column. */
  private static final int MARGIN = 10;

  boolean hasRowLabels() {
    return labelColumn != NO_LABELS;
  }

  /** The layout, if the table is plainly a matrix, be it square or not. */
  static Optional<MatrixLayout> recognized(Sheet sheet) throws IOException {
    List<SheetRow> rows = sheet.sample();
    if (rows.size() < 2 || (rows.size() > 3 && rows.stream().allMatch(row -> row.width() <= 2))) {
      return Optional.empty();
    }
    Optional<MatrixLayout> matching = withMatchingLabels(rows);
    if (matching.isPresent()) {
      return matching;
    }
    List<SheetRow> rest = rows.subList(1, rows.size());
    int width = width(rows);
    CellBlock top = new CellBlock(rows.subList(0, 1), 0);
    CellBlock below = new CellBlock(rest, 0);
    CellBlock beside = new CellBlock(rows, 1);
    if (CellBlock.isValue(rows.get(0).cell(0))
        && (top.holdsValues()
            || (width > 3
                && rows.get(0).cells().stream().filter(cell -> !CellBlock.isValue(cell)).count()
                    < 2))
        && new CellBlock(rows, 0).isSquare(sheet, width, 0)) {
      return Optional.of(new MatrixLayout(List.of(), NO_LABELS));
    }
    boolean people = areDistinct(rows.get(0).cells()) && !Headers.namesPeople(rows.get(0).cell(0));
    if (people && below.isSquare(sheet, rows.get(0).size(), 1)) {
      return Optional.of(new MatrixLayout(rows.get(0).cells(), NO_LABELS));
    }
    if (hasOneRowEach(rows, 0) && beside.isSquare(sheet, width - 1, 0)) {
      return Optional.of(new MatrixLayout(List.of(), 0));
    }
    if (hasOtherLabels(sheet)) {
      return Optional.of(new MatrixLayout(header(rows), 0));
    }
    boolean wide = width >= WIDE && beside.holdsValues() && beside.isSparse();
    return wide || (width > 3 && (below.isBinary() || beside.isBinary()))
        ? Optional.of(guessed(rows))
        : Optional.empty();
  }

  static boolean hasMatchingLabels(Sheet sheet) {
    return withMatchingLabels(sheet.sample()).isPresent();
  }

  /** Describes where the labels are, unless the user has. */
  static void propose(Sheet sheet) throws IOException {
    TextFile file = sheet.file;
    if (!Within.described(sheet).places().isEmpty()) {
      throw file.error(
          "To read a matrix within groups, say which columns hold the ties (--nomination-columns).");
    }
    MatrixLayout likely = recognized(sheet).orElseGet(() -> guessed(sheet.sample()));
    if (!file.said().has(Aspect.HEADER)) {
      file.describe(Aspect.HEADER, likely.header.isEmpty() ? "no" : "yes");
    }
    if (!file.said().is(Aspect.ID_COLUMN, Description.NONE)
        && sheet.columns().find(file.said().text(Aspect.ID_COLUMN)).isEmpty()) {
      String position = Integer.toString(likely.labelColumn + 1);
      file.describe(
          Aspect.ID_COLUMN,
          !likely.hasRowLabels()
              ? Description.NONE
              : sheet.sample().get(0).cells().contains(position) ? "#" + position : position);
    }
  }

  static MatrixLayout described(Sheet sheet) {
    Description description = sheet.file.described();
    int labelColumn =
        sheet.columns().one(description, Aspect.ID_COLUMN).map(Field::first).orElse(NO_LABELS);
    List<SheetRow> rows = sheet.sample();
    return new MatrixLayout(
        description.is(Aspect.HEADER, "no")
            ? List.of()
            : labelColumn == NO_LABELS ? rows.get(0).cells() : header(rows),
        labelColumn);
  }

  /** The form in which labels are matched. R writes the row "1 a" as the column "X1.a". */
  static String key(String label) {
    String word =
        Headers.word(
            Names.loose(
                label.startsWith("X") ? label.replaceFirst("^X([\\d.]+e)\\.", "$1+") : label));
    boolean prefixed =
        word.length() > 1 && word.charAt(0) == 'x' && Character.isDigit(word.charAt(1));
    return prefixed ? word.substring(1) : word;
  }

  /** A column in which most cells are also labels in the first row. */
  private static Optional<MatrixLayout> withMatchingLabels(List<SheetRow> rows) {
    List<String> header = header(rows);
    List<SheetRow> rest = rows.subList(1, rows.size());
    Set<String> keys = header.stream().map(MatrixLayout::key).collect(Collectors.toSet());
    for (int place :
        IntStream.range(0, header.size())
            .filter(i -> i < MARGIN || i == header.size() - 1)
            .toArray()) {
      String own = key(header.get(place));
      List<String> matches =
          rest.stream()
              .filter(row -> !Names.isNobody(row.cell(place)) && row.width() > 1)
              .map(row -> key(row.cell(place)))
              .filter(key -> !key.isEmpty() && !key.equals(own) && keys.contains(key))
              .distinct()
              .toList();
      if (matches.size() > 1
          && 2 * matches.size() > rest.size()
          && holdsTies(rest, header, place)) {
        boolean numbers = 2 * matches.stream().filter(Cells::isNumber).count() > matches.size();
        if (!numbers || (10 * matches.size() >= 9 * rest.size() && areIds(header, rest, place))) {
          return Optional.of(new MatrixLayout(header, place));
        }
      }
    }
    return Optional.empty();
  }

  /** Numbers in the first row and in a column can agree by chance, so IDs need more evidence. */
  private static boolean areIds(List<String> header, List<SheetRow> rest, int labelColumn) {
    String corner = header.get(labelColumn);
    List<String> labels = header.subList(labelColumn + 1, header.size());
    if (!areDistinct(labels) || !hasOneRowEach(rest, labelColumn)) {
      return false;
    }
    if (!CellBlock.isValue(corner)) {
      return labelColumn == 0 || Headers.namesPeople(corner);
    }
    CellBlock inner = new CellBlock(rest, 1);
    boolean rising =
        IntStream.range(1, labels.size())
            .allMatch(i -> Cells.tieValue(labels.get(i - 1)) < Cells.tieValue(labels.get(i)));
    boolean full = rest.stream().allMatch(row -> row.width() >= header.size());
    boolean matrix = inner.isBinary() || inner.isSparse() || (full && inner.hasEvenDiagonal());
    if (labelColumn > 0 || !matrix) {
      return false;
    }
    return corner.isEmpty()
        ? rising || labels.size() > 3
        : corner.equals("0") && rising && full && labels.size() > 2;
  }

  /** Whether the columns that people label hold values; in a list of nominations they are names. */
  private static boolean holdsTies(List<SheetRow> rest, List<String> header, int labelColumn) {
    Set<String> people =
        rest.stream().map(row -> key(row.cell(labelColumn))).collect(Collectors.toSet());
    List<String> cells =
        IntStream.range(0, header.size())
            .filter(column -> column != labelColumn && people.contains(key(header.get(column))))
            .limit(WIDE)
            .boxed()
            .flatMap(column -> rest.stream().limit(WIDE).map(row -> row.cell(column)))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return 4 * cells.stream().filter(CellBlock::isValue).count() >= 3L * cells.size();
  }

  /** Labels on both sides that do not match: a two-mode matrix, or columns that are numbered. */
  private static boolean hasOtherLabels(Sheet sheet) throws IOException {
    List<SheetRow> rows = sheet.sample();
    List<SheetRow> rest = rows.subList(1, rows.size());
    List<String> header = header(rows);
    List<String> labels = header.subList(1, header.size());
    CellBlock inner = new CellBlock(rest, 1);
    boolean blankCorner = header.get(0).isEmpty();
    boolean headed = blankCorner || labels.stream().noneMatch(CellBlock::isValue);
    if (!headed || !areDistinct(labels) || !hasOneRowEach(rest, 0) || !inner.holdsValues()) {
      return false;
    }
    if (rest.size() < 3 && new CellBlock(rest, 0).holdsValues() && !blankCorner) {
      return false;
    }
    return inner.isBinary()
        || (blankCorner
            && (inner.isSparse() || (inner.hasEvenDiagonal() && sheet.hasRows(header.size()))));
  }

  private static MatrixLayout guessed(List<SheetRow> rows) {
    SheetRow first = rows.get(0);
    List<SheetRow> rest = rows.subList(1, rows.size());
    boolean headed = first.cells().stream().skip(1).noneMatch(CellBlock::isValue);
    boolean corner = first.cell(0).isEmpty() && hasOneRowEach(rest, 0);
    if (corner || rest.stream().noneMatch(row -> Cells.isNumber(row.cell(0)))) {
      return new MatrixLayout(corner || headed ? header(rows) : List.of(), 0);
    }
    return new MatrixLayout(headed ? first.cells() : List.of(), NO_LABELS);
  }

  /** The first row, with the corner that R and hand-aligned tables leave out. */
  private static List<String> header(List<SheetRow> rows) {
    SheetRow first = rows.get(0);
    List<String> header = new ArrayList<>(first.cells());
    int widest = rows.stream().mapToInt(SheetRow::size).max().orElse(0);
    if (!first.cell(0).isEmpty() && first.size() == widest - 1) {
      // A blank at the end of the row is padding, unless the labels stand below it.
      List<SheetRow> rest = rows.subList(1, rows.size());
      Set<String> labels = Set.copyOf(header);
      boolean atRight =
          first.width() == widest
              && rest.stream().allMatch(row -> labels.contains(row.cell(widest - 1)))
              && hasOneRowEach(rest, widest - 1);
      header.add(atRight ? header.size() : 0, "");
    }
    return header;
  }

  private static boolean areDistinct(List<String> labels) {
    return labels.size() > 1 && !labels.contains("") && Set.copyOf(labels).size() == labels.size();
  }

  /** Blank cells at the right count only in a matrix that writes no zeros. */
  private static int width(List<SheetRow> rows) {
    int filled = rows.stream().mapToInt(SheetRow::size).max().orElse(0);
    int written = rows.stream().mapToInt(SheetRow::width).min().orElse(0);
    boolean zeros = rows.stream().anyMatch(row -> row.cells().contains("0"));
    return zeros ? filled : Math.max(filled, written);
  }

  private static boolean hasOneRowEach(List<SheetRow> rows, int place) {
    return rows.stream()
            .map(row -> row.cell(place))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count()
        == rows.size();
  }
}
