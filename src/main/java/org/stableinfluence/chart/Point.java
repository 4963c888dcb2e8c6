package org.stableinfluence.chart;

/**
 * A point with a whisker from {@code low} to {@code high}.
 *
 * @param hollow whether it is drawn open, which means "not proved"
 * @param row the row of a table that it stands for, or {@link #NO_ROW}
 */
public record Point(double x, double y, double low, double high, boolean hollow, int row) {
  public static final int NO_ROW = -1;

  public static Point at(double x, double y) {
    return new Point(x, y, y, y, false, NO_ROW);
  }

  /** With a whisker to a proved bound, and hollow unless it reaches that bound. */
  public Point boundedBy(double bound) {
    return new Point(x, y, Math.min(y, bound), Math.max(y, bound), bound != y, row);
  }

  public Point between(double from, double to) {
    return new Point(x, y, from, to, hollow, row);
  }

  public Point inRow(int index) {
    return new Point(x, y, low, high, hollow, index);
  }
}
