package org.stableinfluence.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Collects ties as lines, with the arrowheads that will lie over all of them. */
public final class Ties {
  public static final Color COLOUR = new Color(0x9A9A9A);

  /** Where ties are so dense that they would drown the people. */
  static final Color PALE = new Color(0xAAAAAA);

  public static final Color ARROW_COLOUR = new Color(0x555555);

  private final List<Line2D> lines = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private final Path2D heads = new Path2D.Double();

  private final List<Point2D> tips = new ArrayList<>();
  private final Color colour;

  Ties(Color colour) {
    this.colour = colour;
  }

  void add(Point2D from, Point2D to, double width) {
    Line2D line = new Line2D.Double(from, to);
    lines.add(line);
    marks.add(Mark.Outline.stroked(line, colour, width));
  }

  /** With a head of this length, whose tip stops short of the end by the gap. */
  void addArrow(Point2D from, Point2D to, double width, double gap, double head) {
    double distance = from.distance(to);
    if (distance <= gap) {
      return;
    }
    double x = (to.getX() - from.getX()) / distance;
    double y = (to.getY() - from.getY()) / distance;
    double length = Math.min(distance - gap, Math.max(head, 2.6 * width));
    double baseX = to.getX() - (gap + length) * x;
    double baseY = to.getY() - (gap + length) * y;
    double half = 0.38 * length;
    heads.moveTo(to.getX() - gap * x, to.getY() - gap * y);
    heads.lineTo(baseX - half * y, baseY + half * x);
    heads.lineTo(baseX + half * y, baseY - half * x);
    heads.closePath();
    tips.add(new Point2D.Double(baseX + length * x / 3, baseY + length * y / 3));
    add(from, new Point2D.Double(baseX, baseY), width);
  }

  List<Line2D> lines() {
    return lines;
  }

  /** The lines, then what is to lie between them and the arrowheads, then those. */
  List<Mark> marks(List<Mark> between) {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(between);
    if (!tips.isEmpty()) {
      all.add(Mark.Outline.filled(heads, ARROW_COLOUR));
    }
    return all;
  }

  /** The middle of each arrowhead. */
  List<Point2D> heads() {
    return tips;
  }
}
