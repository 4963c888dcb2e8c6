package org.stableinfluence.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.chart.Typeface;

/** One thing drawn on a {@link Sheet}. */
public sealed interface Mark {

  /** The same, higher on the sheet. */
  Mark raised(double distance);

  /**
   * A shape, filled or stroked or both.
   *
   * @param tip shown when a browser's pointer rests on it; may be empty
   */
  record Outline(
      Shape shape,
      @Nullable Color fill,
      @Nullable Color stroke,
      double width,
      boolean dashed,
      String tip)
      implements Mark {

    static Outline filled(Shape shape, Color colour) {
      return new Outline(shape, colour, null, 0, false, "");
    }

    static Outline stroked(Shape shape, Color colour, double width) {
      return new Outline(shape, null, colour, width, false, "");
    }

    @Override
    public Mark raised(double distance) {
      Shape moved =
          AffineTransform.getTranslateInstance(0, -distance).createTransformedShape(shape);
      return new Outline(moved, fill, stroke, width, dashed, tip);
    }

    public BasicStroke pen() {
      float[] dashes = dashed ? new float[] {2.2f * (float) width, 1.6f * (float) width} : null;
      return new BasicStroke(
          (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
  }

  /** One line of text, from the left end of its baseline. */
  record Text(String text, double x, double y, double size, boolean bold) implements Mark {
    static final Color INK = new Color(0x1A1A1A);

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    static double width(String text, double size) {
      return new Text(text, 0, 0, size, false).width();
    }

    @Override
    public Mark raised(double distance) {
      return new Text(text, x, y - distance, size, bold);
    }

    double width() {
      return font().deriveFont(100f).getStringBounds(text, EXACT).getWidth() * size / 100;
    }

    /** Java's logical typeface draws on all those installed, and so has more scripts. */
    public Font font() {
      Font usual = new Font(Typeface.INSTALLED, bold ? Font.BOLD : Font.PLAIN, 1);
      return (usual.canDisplayUpTo(text) < 0
              ? usual
              : new Font(Font.SANS_SERIF, usual.getStyle(), 1))
          .deriveFont((float) size);
    }
  }
}
