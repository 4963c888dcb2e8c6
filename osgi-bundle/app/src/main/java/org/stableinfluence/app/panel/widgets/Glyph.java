package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import javax.swing.Icon;

/** Small symbols in the colour of their button's text, sharp at any screen scale. */
public enum Glyph implements Icon {
  OPEN,
  CLOSED,
  CLEAR,
  PLAY,
  PAUSE,
  BACK,
  FORWARD;

  private static final int SIZE = 10;

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    Graphics2D canvas = (Graphics2D) graphics.create(x, y, SIZE, SIZE);
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setColor(owner.isEnabled() ? owner.getForeground() : Look.rule());
    switch (this) {
      case OPEN -> canvas.fill(triangle(1, 2, 9, 2, 5, 8));
      case CLOSED -> canvas.fill(triangle(2, 1, 2, 9, 8, 5));
      case CLEAR -> {
        canvas.drawLine(2, 2, 8, 8);
        canvas.drawLine(2, 8, 8, 2);
      }
      case PLAY -> canvas.fill(triangle(1, 0, 1, 10, 10, 5));
      case PAUSE -> {
        canvas.fillRect(1, 0, 3, SIZE);
        canvas.fillRect(6, 0, 3, SIZE);
      }
      case BACK -> {
        canvas.fillRect(1, 1, 2, 8);
        canvas.fill(triangle(9, 1, 9, 9, 3, 5));
      }
      case FORWARD -> {
        canvas.fill(triangle(1, 1, 1, 9, 7, 5));
        canvas.fillRect(7, 1, 2, 8);
      }
    }
    canvas.dispose();
  }

  private static Path2D triangle(int x1, int y1, int x2, int y2, int x3, int y3) {
    Path2D path = new Path2D.Float();
    path.moveTo(x1, y1);
    path.lineTo(x2, y2);
    path.lineTo(x3, y3);
    path.closePath();
    return path;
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
