package org.stableinfluence.app.panel;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.figure.Symbol;

/** A node in miniature, for the legend. */
public record LookIcon(Symbol symbol) implements Icon {
  private static final int SIZE = 16;

  @Override
  public void paintIcon(@Nullable Component owner, Graphics graphics, int x, int y) {
    Graphics2D canvas = (Graphics2D) graphics.create(x, y, SIZE, SIZE);
    symbol.paint(canvas, SIZE);
    canvas.dispose();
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
