package org.stableinfluence.figure;

import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stableinfluence.model.Network;
import org.stableinfluence.text.Words;

/** Sets a legend in columns under its title, with lines for arrows and weights. */
public final class LegendBox {
  /** These are in ems. */
  private static final double LEADING = 1.45;

  private static final double INDENT = 1.75;
  private static final double GUTTER = 1.2;
  private static final int MOST_COLUMNS = 6;

  /** A text, and the marks that stand before it, given their centre. */
  private record Row(String text, Function<Point2D, List<Mark>> sample) {}

  private final String title;
  private final double em;
  private final int firstTie;
  private final List<Row> rows = new ArrayList<>();

  /** With text of this size, and ties without weights of this width. */
  public LegendBox(Legend legend, Network network, double em, double tieWidth) {
    title = legend.title();
    this.em = em;
    for (Legend.Entry entry : legend.entries()) {
      rows.add(new Row(entry.text(), at -> entry.symbol().sample(at.getX(), at.getY(), 1.15 * em)));
    }
    firstTie = rows.size();
    if (network.directed()) {
      addTie("influences", tieWidth, true);
    }
    TieWidths widths = TieWidths.of(network);
    if (widths.vary()) {
      for (double weight : List.of(widths.least(), widths.greatest())) {
        double rounded = new BigDecimal(weight, new MathContext(4)).doubleValue();
        addTie("tie of weight " + Words.number(rounded), tieWidth * widths.of(weight), false);
      }
    }
  }

  private void addTie(String text, double width, boolean arrow) {
    rows.add(
        new Row(
            text,
            at -> {
              Ties tie = new Ties(Ties.COLOUR);
              Point2D from = new Point2D.Double(at.getX() - 0.65 * em, at.getY());
              Point2D to = new Point2D.Double(at.getX() + 0.65 * em, at.getY());
              if (arrow) {
                tie.addArrow(from, to, width, 0, 0.55 * em);
              } else {
                tie.add(from, to, width);
              }
              return tie.marks(List.of());
            }));
  }

  /** In the fewest rows that keep within the width, or else in one column. */
  public Sheet set(double left, double top, double width) {
    for (int depth = (rows.size() + MOST_COLUMNS - 1) / MOST_COLUMNS; ; depth++) {
      Sheet sheet = inColumnsOf(depth, left, top);
      if (sheet.width() <= width || depth >= rows.size()) {
        return sheet;
      }
    }
  }

  private Sheet inColumnsOf(int depth, double left, double top) {
    Mark.Text heading = new Mark.Text(title, left, top + em, em, true);
    List<Mark> marks = new ArrayList<>(List.of(heading));
    double column = left;
    double right = left;
    int line = 0;
    for (int index = 0; index < rows.size(); index++) {
      if (line == depth || (index == firstTie && line + rows.size() - index > depth)) {
        column = right + GUTTER * em;
        line = 0;
      }
      double baseline = top + em + ++line * LEADING * em;
      Row row = rows.get(index);
      marks.addAll(row.sample.apply(new Point2D.Double(column + 0.65 * em, baseline - 0.33 * em)));
      Mark.Text text = new Mark.Text(row.text, column + INDENT * em, baseline, em, false);
      marks.add(text);
      right = Math.max(right, text.x() + text.width());
    }
    return new Sheet(Math.max(right - left, heading.width()), (1.4 + depth * LEADING) * em, marks);
  }
}
