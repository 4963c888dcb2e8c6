package org.stableinfluence.app.panel.widgets;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Rectangle;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicButtonUI;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** A button that is only its text, with a dotted frame while it has the focus. */
final class FlatButton extends JButton {
  FlatButton(boolean underlined) {
    setUI(new Painter(underlined));
    setContentAreaFilled(false);
    setForeground(Look.text());
    setBorder(BorderFactory.createEmptyBorder(2, 1, 2, 1));
    setHorizontalAlignment(SwingConstants.LEFT);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
  }

  private static final class Painter extends BasicButtonUI {
    private final boolean underlined;

    Painter(boolean underlined) {
      this.underlined = underlined;
    }

    /** The line runs below the letters' tails: a font's own underline turns 1,036 into 1.036. */
    @Override
    protected void paintText(
        Graphics graphics, AbstractButton button, Rectangle area, String text) {
      super.paintText(graphics, button, area, text);
      if (underlined) {
        graphics.fillRect(area.x, area.y + area.height, area.width, 1);
      }
    }

    @Override
    protected void paintFocus(
        Graphics graphics, AbstractButton button, Rectangle view, Rectangle text, Rectangle icon) {
      graphics.setColor(Look.quiet());
      BasicGraphicsUtils.drawDashedRect(graphics, 0, 0, button.getWidth(), button.getHeight());
    }
  }
}
