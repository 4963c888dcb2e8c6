package org.stableinfluence.app.panel.widgets;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicScrollBarUI;

/** Draws a vertical scroll bar as a narrow thumb alone. */
final class FlatScrollBarUi extends BasicScrollBarUI {
  private static final int WIDTH = 10;

  @Override
  public Dimension getPreferredSize(JComponent bar) {
    return new Dimension(WIDTH, 0);
  }

  @Override
  protected Dimension getMinimumThumbSize() {
    return new Dimension(WIDTH, 3 * WIDTH);
  }

  @Override
  protected JButton createDecreaseButton(int orientation) {
    JButton none = new JButton();
    none.setPreferredSize(new Dimension());
    return none;
  }

  @Override
  protected JButton createIncreaseButton(int orientation) {
    return createDecreaseButton(orientation);
  }

  @Override
  protected void paintTrack(Graphics graphics, JComponent bar, Rectangle track) {
    graphics.setColor(Look.paper());
    graphics.fillRect(0, 0, bar.getWidth(), bar.getHeight());
  }

  @Override
  protected void paintThumb(Graphics graphics, JComponent bar, Rectangle thumb) {
    graphics.setColor(Look.rule());
    graphics.fillRoundRect(thumb.x + 2, thumb.y + 2, thumb.width - 4, thumb.height - 4, 4, 4);
  }
}
