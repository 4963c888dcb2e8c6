package org.stableinfluence.input;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.TypedNumber.Mark;
import org.stableinfluence.model.BadInputException;

/** One attribute of people or of edges: a name, and a cell for each row. */
public final class Column {
  private final String name;
  private final int rows;
  private final IntFunction<@Nullable Object> cells;
  private final Mark expected;
  private @Nullable Mark mark;

  private Column(String name, int rows, IntFunction<@Nullable Object> cells, Mark expected) {
    this.name = name;
    this.rows = rows;
    this.cells = cells;
    this.expected = expected;
  }

  /** Cells are fetched when they are needed. Each is a Number, a Boolean, a String or null. */
  public static Column of(String name, int rows, IntFunction<@Nullable Object> cells) {
    return new Column(name, rows, cells, Mark.UNKNOWN);
  }

  public static Column of(String name, List<? extends @Nullable Object> cells) {
    return of(name, cells.size(), cells::get);
  }

  /** The same column, from a source that probably writes decimals with a comma. */
  public Column expectingDecimalCommas() {
    return new Column(name, rows, cells, Mark.COMMA);
  }

  public Column named(String newName) {
    return new Column(newName, rows, cells, expected);
  }

  /** The given rows, in that order. A row of -1 is an empty cell. */
  public Column select(int[] chosen) {
    Column selection =
        new Column(
            name, chosen.length, row -> chosen[row] < 0 ? null : cell(chosen[row]), expected);
    selection.mark = mark;
    return selection;
  }

  public String name() {
    return name;
  }

  public int rows() {
    return rows;
  }

  public @Nullable Object cell(int row) {
    return cells.apply(row);
  }

  public boolean isMissing(int row) {
    return Cells.isMissing(cell(row));
  }

  /** The cell as a number, or NaN if it is none. The other cells decide what 1,234 means. */
  public double number(int row) {
    Object cell = cell(row);
    if (cell instanceof Double value) {
      return value;
    }
    if (cell instanceof Number number && !(cell instanceof Float)) {
      return number.doubleValue();
    }
    String text = Cells.text(cell);
    if (!Cells.isNumber(text)) {
      return Double.NaN;
    }
    return TypedNumber.parse(text, cell instanceof String ? mark() : Mark.POINT);
  }

  /** The cell as the value of a tie: its number, 1 for yes, 0 for no, or else NaN. */
  public double tieValue(int row) {
    double value = number(row);
    return Double.isNaN(value)
        ? Cells.yesNo(cell(row)).map(yes -> yes ? 1.0 : 0.0).orElse(Double.NaN)
        : value;
  }

  /**
   * The cell as a number, or NaN if it is missing. Any other text is an error.
   *
   * @param what the start of the error's sentence, such as {@code The cost of "p1"}
   */
  double numberOrMissing(int row, Supplier<String> what) {
    double value = number(row);
    if (Double.isNaN(value) && !isMissing(row)) {
      throw error(what.get(), TypedNumber.complaint(Cells.text(cell(row))));
    }
    return value;
  }

  BadInputException error(String what, String complaint) {
    return new BadInputException(what + " in the column " + Cells.quoted(name) + " " + complaint);
  }

  private Mark mark() {
    if (mark == null) {
      boolean points = false;
      boolean commas = false;
      for (int row = 0; row < rows; row++) {
        Object cell = cell(row);
        Mark shown = cell instanceof String text ? TypedNumber.markShown(text) : Mark.UNKNOWN;
        points |= shown == Mark.POINT || (cell instanceof Double value && value % 1 != 0);
        commas |= shown == Mark.COMMA;
      }
      mark = points == commas ? expected : points ? Mark.POINT : Mark.COMMA;
    }
    return mark;
  }
}
