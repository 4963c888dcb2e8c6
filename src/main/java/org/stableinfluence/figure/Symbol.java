package org.stableinfluence.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/**
 * How one kind of person is drawn. {@link Symbols} has them all.
 *
 * @param key its name in Cytoscape's mappings, which sessions keep
 * @param size the width and height, in the units of Cytoscape's views
 */
public record Symbol(String key, Shape shape, Color fill, Color border, double size, Line line) {

  /** Named as in Cytoscape. */
  public enum Shape {
    DIAMOND,
    ELLIPSE,
    HEXAGON,
    TRIANGLE,
    ROUND_RECTANGLE,
    RECTANGLE,
    PARALLELOGRAM;

    /** In a square of side 1 about the origin. */
    private java.awt.Shape outline() {
      return switch (this) {
        case DIAMOND -> polygon(0, -4, 4, 0, 0, 4, -4, 0);
        case ELLIPSE -> new Ellipse2D.Double(-0.5, -0.5, 1, 1);
        case HEXAGON -> polygon(-4, 0, -2, -3.5, 2, -3.5, 4, 0, 2, 3.5, -2, 3.5);
        case TRIANGLE -> polygon(0, -4.4, 4, 3, -4, 3);
        case ROUND_RECTANGLE -> new RoundRectangle2D.Double(-0.5, -0.5, 1, 1, 0.5, 0.5);
        case RECTANGLE -> polygon(-4, -4, 4, -4, 4, 4, -4, 4);
        case PARALLELOGRAM -> polygon(-1.5, -3.2, 4.3, -3.2, 1.5, 3.2, -4.3, 3.2);
      };
    }

    private static Path2D polygon(double... eighths) {
      Path2D path = new Path2D.Double();
      path.moveTo(eighths[0] / 8, eighths[1] / 8);
      for (int index = 2; index < eighths.length; index += 2) {
        path.lineTo(eighths[index] / 8, eighths[index + 1] / 8);
      }
      path.closePath();
      return path;
    }
  }

  /** The kind of border, which shows a lock. */
  public enum Line {
    PLAIN,
    /** Locked in. */
    DOUBLE,
    /** Locked out. */
    DASHED
  }

  /** The size of most people. */
  static final double USUAL_SIZE = 36;

  /** Of a locked person's outer border, as a multiple of the size. */
  private static final double RING = 1.38;

  public Symbol(String key, Shape shape, Color fill, Color border, double size) {
    this(key, shape, fill, border, size, Line.PLAIN);
  }

  Symbol with(Line value) {
    return new Symbol(key, shape, fill, border, size, value);
  }

  Symbol filled(String newKey, Color colour) {
    return new Symbol(newKey, shape, colour, border, size, line);
  }

  /** How far it reaches from its centre, when the usual symbol is so wide. */
  double radius(double usual) {
    return usual * size / USUAL_SIZE / 2 * (line == Line.PLAIN ? 1 : RING);
  }

  /** Paints it as an icon, in a square with this side. */
  public void paint(Graphics2D graphics, int side) {
    new Sheet(side, side, sample(side / 2.0, side / 2.0, side - 2)).paint(graphics);
  }

  /** For a legend, where no symbol may be wider than the room. */
  List<Mark> sample(double x, double y, double room) {
    return marks(x, y, Math.min(0.75 * room, room / 2 / radius(1)), "");
  }

  List<Mark> marks(double x, double y, double usual, String tip) {
    double width = usual * size / USUAL_SIZE;
    double stroke =
        Math.max(
            Sheet.HAIRLINE,
            width / (shape == Shape.RECTANGLE ? 6 : shape == Shape.DIAMOND ? 9 : 14));
    Mark body = new Mark.Outline(outline(x, y, width), fill, border, stroke, false, tip);
    if (line == Line.PLAIN) {
      return List.of(body);
    }
    java.awt.Shape ring = outline(x, y, RING * width);
    return List.of(
        new Mark.Outline(ring, Color.WHITE, Color.BLACK, usual / 9, line == Line.DASHED, ""), body);
  }

  private java.awt.Shape outline(double x, double y, double width) {
    return new AffineTransform(width, 0, 0, width, x, y).createTransformedShape(shape.outline());
  }
}
