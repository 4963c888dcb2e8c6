package org.stableinfluence.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.input.Cells;

/**
 * Where a matrix has its labels.
 *
 * @param columnLabels those in the first row, without the corner; empty if that row holds values
 * @param rowLabels whether the first column holds labels
 */
record MatrixLayout(List<String> columnLabels, boolean rowLabels) {
  /** So many columns of numbers are never an edge list. */
  private static final int WIDE = 30;

  private static final int CELLS_JUDGED = 2_000;

  /** The layout, if the table is plainly a matrix, be it square or not. */
  static Optional<MatrixLayout> recognized(Sheet sheet) throws IOException {
    List<Row> rows = sheet.sample();
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    if (rest.isEmpty() || (width(rows) == 2 && rows.size() > 3)) {
      return Optional.empty();
    }
    Block inner = new Block(rest, 1);
    if (!inner.holdsValues()) {
      return Optional.empty();
    }
    boolean labelled = Shape.hasOneRowEach(rest, 0);
    List<String> labels = labels(first, rest);
    boolean cornered = labels.size() < first.size();
    boolean numberInCorner = cornered && Cells.isNumber(first.cell(0));
    boolean distinct = labels.size() > 1 && Set.copyOf(labels).size() == labels.size();
    if (labels.size() > 1
        && (!numberInCorner
            || (first.cell(0).equals("0") && labels.size() > 2 && distinct && labelled))) {
      Set<String> keys = labels.stream().map(MatrixLayout::key).collect(Collectors.toSet());
      long matches =
          rest.stream().map(row -> key(row.cell(0))).distinct().filter(keys::contains).count();
      boolean headed = first.cell(0).isEmpty() || !new Block(List.of(first), 1).holdsValues();
      if (matches > 1 && 2 * matches > rest.size() && (headed || distinct)) {
        return Optional.of(new MatrixLayout(labels, true));
      }
      if (labelled
          && headed
          && distinct
          && (rest.size() > 2 || !new Block(rest, 0).holdsValues())) {
        boolean blankCorner = !cornered || first.cell(0).isEmpty();
        if (inner.isBinary()
            || (blankCorner
                && (inner.isSparse()
                    || (inner.hasEvenDiagonal() && sheet.hasRows(labels.size() + 1))))) {
          return Optional.of(new MatrixLayout(labels, true));
        }
      }
    }
    return withOneSideOrNone(sheet);
  }

  private static Optional<MatrixLayout> withOneSideOrNone(Sheet sheet) throws IOException {
    List<Row> rows = sheet.sample();
    Row first = rows.get(0);
    int width = width(rows);
    Block whole = new Block(rows, 0);
    if (whole.holdsValues()
        && new Block(List.of(first), 0).holdsValues()
        && whole.isSquare(sheet, width, 0)) {
      return Optional.of(new MatrixLayout(List.of(), false));
    }
    Block below = new Block(rows.subList(1, rows.size()), 0);
    boolean distinct = Set.copyOf(first.filled()).size() == first.size();
    if (distinct && below.holdsValues() && below.isSquare(sheet, first.size(), 1)) {
      return Optional.of(new MatrixLayout(first.cells(), false));
    }
    Block beside = new Block(rows, 1);
    boolean labelled = Shape.hasOneRowEach(rows, 0);
    if (labelled && beside.holdsValues() && beside.isSquare(sheet, width - 1, 0)) {
      return Optional.of(new MatrixLayout(List.of(), true));
    }
    boolean wide = width >= WIDE && beside.holdsValues() && beside.isSparse();
    return (width > 3 && (below.isBinary() || beside.isBinary())) || wide
        ? Optional.of(guessed(rows))
        : Optional.empty();
  }

  /** The layout of a table that the user says is a matrix. */
  static MatrixLayout assumed(Sheet sheet) throws IOException {
    return recognized(sheet).orElse(guessed(sheet.sample()));
  }

  private static MatrixLayout guessed(List<Row> rows) {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    boolean headed = first.cells().stream().skip(1).noneMatch(MatrixLayout::isValue);
    boolean corner = first.cell(0).isEmpty() && Shape.hasOneRowEach(rest, 0);
    boolean labelled = corner || rest.stream().noneMatch(row -> Cells.isNumber(row.cell(0)));
    return new MatrixLayout(
        corner || headed ? (labelled ? labels(first, rest) : first.cells()) : List.of(), labelled);
  }

  /** The first row without its corner, which R and hand-aligned tables leave out. */
  private static List<String> labels(Row first, List<Row> rest) {
    int widest = rest.stream().mapToInt(Row::size).max().orElse(0);
    boolean corner = first.cell(0).isEmpty() || first.size() != widest - 1;
    return corner ? first.cells().subList(1, first.size()) : first.cells();
  }

  /** The form in which labels are matched. R writes the row "1 a" as the column "X1.a". */
  static String key(String label) {
    String word = Headers.word(Names.loose(label));
    boolean prefixed =
        word.length() > 1 && word.charAt(0) == 'x' && Character.isDigit(word.charAt(1));
    return prefixed ? word.substring(1) : word;
  }

  private static int width(List<Row> rows) {
    int filled = rows.stream().mapToInt(Row::size).max().orElse(0);
    int written = rows.stream().mapToInt(Row::width).min().orElse(0);
    boolean zeros = rows.stream().anyMatch(row -> row.cells().contains("0"));
    return zeros ? filled : Math.max(filled, written);
  }

  private static boolean isValue(String cell) {
    return Cells.isMissing(cell) || !Double.isNaN(Cells.tieValue(cell));
  }

  /** The cells of some rows, from one column on. */
  private record Block(List<Row> rows, int firstColumn) {
    private List<String> cells() {
      return rows.stream()
          .flatMap(row -> row.cells().stream().skip(firstColumn).limit(CELLS_JUDGED / 10))
          .limit(CELLS_JUDGED)
          .toList();
    }

    private double share(Predicate<String> test) {
      List<String> cells = cells();
      return cells.isEmpty() ? 1 : (double) cells.stream().filter(test).count() / cells.size();
    }

    /** A slip or two must not hide a matrix: its reader will point them out. */
    boolean holdsValues() {
      return share(MatrixLayout::isValue) >= 0.85;
    }

    boolean isBinary() {
      return share(cell -> Cells.isMissing(cell) || Cells.yesNo(cell).isPresent()) >= 0.98;
    }

    boolean isSparse() {
      return share(cell -> Cells.tieValue(cell) == 0) >= 0.3;
    }

    boolean hasEvenDiagonal() {
      return diagonal().stream().distinct().count() == 1;
    }

    /** Small squares of numbers can be edge lists too, so they need more evidence. */
    boolean isSquare(Sheet sheet, int size, int headerRows) throws IOException {
      boolean hollow =
          diagonal().stream().allMatch(c -> Cells.isMissing(c) || Cells.tieValue(c) == 0);
      boolean likely =
          hollow || (size > 2 && isBinary()) || (size > 3 && (hasEvenDiagonal() || isSparse()));
      // Gaps alone make the diagonal of a short nomination list look hollow.
      boolean zeros = share(cell -> Cells.tieValue(cell) == 0) > 0;
      boolean full = rows.stream().allMatch(row -> row.size() >= size + firstColumn - 1);
      return size > 1
          && likely
          && (zeros || full || isBinary())
          && sheet.hasRows(size + headerRows);
    }

    private List<String> diagonal() {
      return IntStream.range(0, Math.min(rows.size(), WIDE))
          .mapToObj(i -> rows.get(i).cell(firstColumn + i))
          .toList();
    }
  }
}
