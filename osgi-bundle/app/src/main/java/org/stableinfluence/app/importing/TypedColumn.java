package org.stableinfluence.app.importing;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;

/** A file's column as Cytoscape needs it: of one type, judged by all its rows. */
record TypedColumn(String name, Class<?> type, IntFunction<@Nullable Object> values) {
  static TypedColumn of(Column column) {
    int[] filled =
        IntStream.range(0, column.rows()).filter(row -> !column.isMissing(row)).toArray();
    if (filled.length > 0
        && IntStream.of(filled).allMatch(row -> column.cell(row) instanceof Boolean)) {
      return new TypedColumn(
          column.name(), Boolean.class, row -> column.isMissing(row) ? null : column.cell(row));
    }
    if (filled.length == 0 || !IntStream.of(filled).allMatch(row -> isQuantity(column, row))) {
      return new TypedColumn(
          column.name(),
          String.class,
          row -> column.cell(row) == null ? null : Cells.text(column.cell(row)));
    }
    if (IntStream.of(filled).allMatch(row -> column.number(row) == (int) column.number(row))) {
      return new TypedColumn(
          column.name(),
          Integer.class,
          row -> column.isMissing(row) ? null : (int) column.number(row));
    }
    return new TypedColumn(
        column.name(), Double.class, row -> column.isMissing(row) ? null : column.number(row));
  }

  /** Text of digits alone is a code, such as 007; 50% and 1/2 stay text to keep their unit. */
  private static boolean isQuantity(Column column, int row) {
    return !Double.isNaN(column.number(row))
        && !(column.cell(row) instanceof String text && text.matches("\\d+|.*[%/].*"));
  }
}
