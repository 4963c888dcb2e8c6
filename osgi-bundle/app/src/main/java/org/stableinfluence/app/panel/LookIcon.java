package org.stableinfluence.app.panel;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.style.NodeLook;

/** A node in miniature, for the legend. */
public record LookIcon(NodeLook look) implements Icon {
  private static final int SIZE = 16;

  @Override
  public void paintIcon(@Nullable Component owner, Graphics graphics, int x, int y) {
    Graphics2D canvas = (Graphics2D) graphics.create(x, y, SIZE, SIZE);
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    Shape outline = outline();
    canvas.setColor(look.fill());
    canvas.fill(outline);
    canvas.setColor(look.border());
    canvas.setStroke(new BasicStroke((float) Math.max(1, look.borderWidth() / 2.5)));
    canvas.draw(outline);
    canvas.dispose();
  }

  private Shape outline() {
    return switch (look.shape()) {
      case DIAMOND -> new Polygon(new int[] {8, 15, 8, 1}, new int[] {1, 8, 15, 8}, 4);
      case ELLIPSE -> new Ellipse2D.Double(2, 2, 12, 12);
      case HEXAGON ->
          new Polygon(new int[] {1, 4, 12, 15, 12, 4}, new int[] {8, 2, 2, 8, 14, 14}, 6);
      case TRIANGLE -> new Polygon(new int[] {8, 15, 1}, new int[] {2, 14, 14}, 3);
      case ROUND_RECTANGLE -> new RoundRectangle2D.Double(2.5, 2.5, 11, 11, 5, 5);
      case RECTANGLE -> new Rectangle2D.Double(3, 3, 10, 10);
    };
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
