package org.stableinfluence.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.chart.Typeface;
import org.stableinfluence.text.Markup;

/** Writes a {@link Sheet} as SVG at its size in print, with text as text. */
final class Svg {
  /** By the constants of {@link PathIterator}. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] NUMBERS = {2, 2, 4, 6, 0};

  private final StringBuilder out = new StringBuilder();

  private final boolean tooltips;

  private Svg(boolean tooltips) {
    this.tooltips = tooltips;
  }

  static String of(Sheet sheet, boolean tooltips) {
    Svg svg = new Svg(tooltips);
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.set("aria-label", "The network");
    svg.set("width", number(sheet.width() / Sheet.POINTS_PER_MM) + "mm");
    svg.set("height", number(sheet.height() / Sheet.POINTS_PER_MM) + "mm");
    svg.set("viewBox", "0 0 " + number(sheet.width()) + " " + number(sheet.height()));
    svg.set("font-family", Typeface.FAMILIES);
    svg.set("fill", colour(Mark.Text.INK));
    svg.out.append(" stroke-linejoin=\"round\">\n");
    svg.out.append("<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Text text) {
        svg.add(text);
      } else if (mark instanceof Mark.Outline outline) {
        svg.add(outline);
      }
    }
    return svg.out.append("</svg>\n").toString();
  }

  private void add(Mark.Text text) {
    out.append("<text");
    set("x", number(text.x()));
    set("y", number(text.y()));
    set("font-size", number(text.size()));
    out.append(text.bold() ? " font-weight=\"bold\">" : ">");
    out.append(Markup.escaped(text.text())).append("</text>\n");
  }

  private void add(Mark.Outline outline) {
    out.append("<path");
    set("d", path(outline.shape()));
    Color fill = outline.fill();
    set("fill", colour(fill));
    if (fill != null && fill.getAlpha() < 255) {
      set("fill-opacity", number(fill.getAlpha() / 255.0));
    }
    if (outline.stroke() != null) {
      set("stroke", colour(outline.stroke()));
      set("stroke-width", number(outline.width()));
      float[] dashes = outline.pen().getDashArray();
      if (dashes != null) {
        set("stroke-dasharray", number(dashes[0]) + " " + number(dashes[1]));
      }
    }
    String tip = tooltips ? Markup.escaped(outline.tip()) : "";
    out.append(tip.isEmpty() ? "/>\n" : "><title>" + tip + "</title></path>\n");
  }

  private void set(String attribute, String value) {
    out.append(' ').append(attribute).append("=\"").append(value).append('"');
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] numbers = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(numbers);
      path.append(COMMANDS.charAt(kind));
      for (int index = 0; index < NUMBERS[kind]; index++) {
        path.append(index == 0 ? "" : " ").append(number(numbers[index]));
      }
    }
    return path.toString();
  }

  private static String colour(@Nullable Color colour) {
    return colour == null ? "none" : "#%06x".formatted(colour.getRGB() & 0xFFFFFF);
  }

  private static String number(double value) {
    double rounded = Math.rint(100 * value) / 100;
    return rounded == (long) rounded ? Long.toString((long) rounded) : Double.toString(rounded);
  }
}
