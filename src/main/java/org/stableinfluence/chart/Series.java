package org.stableinfluence.chart;

import java.util.List;

/**
 * Points drawn alike.
 *
 * @param name for the legend; empty to stay out of it
 * @param colour 0, 1, 2... choose colour and symbol together, or {@link #GREY}
 */
public record Series(String name, Style style, int colour, List<Point> points) {
  public static final int GREY = -1;

  /** How points are drawn. */
  public enum Style {
    /** Symbols joined by a line. */
    LINE,
    /** Symbols, each value holding until the next. */
    STEPS,
    /** A dashed line to compare with. */
    DASHED,
    /** A dotted line to compare with. */
    DOTTED,
    /** Symbols alone. */
    DOTS,
    /** Faint small dots, for the draws of a sample. */
    CLOUD,
    /** Rings round points of another series. */
    RINGS,
    /** Small open circles. */
    OPEN_DOTS,
    BARS,
    /** A pale band from each point's low to its high. */
    BAND
  }

  public Series {
    points = List.copyOf(points);
  }
}
