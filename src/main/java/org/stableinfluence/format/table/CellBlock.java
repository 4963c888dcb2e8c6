package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stableinfluence.input.Cells;

/** The cells of a table's first rows from one column on, judged as the body of a matrix. */
record CellBlock(List<SheetRow> rows, int firstColumn) {
  private static final int JUDGED_ROWS = 30;
  private static final int JUDGED_COLUMNS = 60;

  static boolean isValue(String cell) {
    return !Double.isNaN(Cells.tieValue(cell)) || Cells.isMissing(cell);
  }

  /** A slip or two must not hide a matrix: its reader will point them out. */
  boolean holdsValues() {
    return share(CellBlock::isValue) >= 0.85;
  }

  boolean isBinary() {
    return rows.stream().anyMatch(row -> row.size() > firstColumn)
        && share(cell -> isEmpty(cell) || Cells.tieValue(cell) == 1) >= 0.98;
  }

  /** Whether it has only values, and half of them 0 or 1. */
  boolean isMostlyBinary() {
    return holdsValues() && share(cell -> cell.equals("0") || cell.equals("1")) > 0.5;
  }

  boolean isSparse() {
    return share(cell -> Cells.tieValue(cell) == 0) >= 0.3;
  }

  boolean hasEvenDiagonal() {
    return diagonal().stream().distinct().count() == 1;
  }

  /** Small squares of numbers can be edge lists too, so they need more evidence. */
  boolean isSquare(Sheet sheet, int size, int headerRows) throws IOException {
    if (size < 2 || size < rows.size() || !holdsValues()) {
      return false;
    }
    boolean likely =
        diagonal().stream().allMatch(CellBlock::isEmpty)
            || (size > 2 && isBinary())
            || (size > 3 && (hasEvenDiagonal() || isSparse()));
    // Gaps alone make the diagonal of a short nomination list look empty.
    boolean zeros = share(cell -> Cells.tieValue(cell) == 0) > 0;
    boolean full = rows.stream().allMatch(row -> row.size() >= size + firstColumn - 1);
    return likely && (zeros || full || isBinary()) && sheet.hasRows(size + headerRows);
  }

  private static boolean isEmpty(String cell) {
    return Cells.tieValue(cell) == 0 || Cells.isMissing(cell);
  }

  private double share(Predicate<String> test) {
    List<String> cells =
        rows.stream()
            .limit(JUDGED_ROWS)
            .flatMap(row -> row.cells().stream().skip(firstColumn).limit(JUDGED_COLUMNS))
            .toList();
    return cells.isEmpty() ? 1 : (double) cells.stream().filter(test).count() / cells.size();
  }

  private List<String> diagonal() {
    return IntStream.range(0, Math.min(rows.size(), JUDGED_ROWS))
        .mapToObj(i -> rows.get(i).cell(firstColumn + i))
        .toList();
  }
}
