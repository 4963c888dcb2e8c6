package org.stableinfluence.app.panel.widgets;

import java.awt.Color;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicButtonUI;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** A button without the look and feel's bevel, with a dotted frame while it has the focus. */
final class FlatButton extends JButton {
  /** What is drawn beside the text. */
  enum Style {
    PLAIN,
    LINK,
    TAB,
    OUTLINED,
    FILLED
  }

  private static final int CORNER = 6;
  private final Style style;

  FlatButton(Style style) {
    this.style = style;
    setUI(new Painter());
    setContentAreaFilled(false);
    setRolloverEnabled(true);
    setRequestFocusEnabled(false);
    setForeground(
        style == Style.FILLED ? Color.WHITE : style == Style.LINK ? Look.link() : Look.text());
    setBorder(
        switch (style) {
          case PLAIN, LINK -> BorderFactory.createEmptyBorder(2, 1, 2, 1);
          case TAB -> BorderFactory.createEmptyBorder(6, 4, 7, 4);
          case OUTLINED, FILLED -> BorderFactory.createEmptyBorder(5, 9, 5, 9);
        });
    setHorizontalAlignment(SwingConstants.LEFT);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
  }

  /** Fills a component with a rounded box. */
  static void paintBox(Graphics graphics, Component box, Color fill, Color edge) {
    Graphics2D canvas = (Graphics2D) graphics.create();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setColor(fill);
    canvas.fillRoundRect(0, 1, box.getWidth() - 1, box.getHeight() - 3, CORNER, CORNER);
    canvas.setColor(edge);
    canvas.drawRoundRect(0, 1, box.getWidth() - 1, box.getHeight() - 3, CORNER, CORNER);
    canvas.dispose();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    boolean pointedAt = isEnabled() && getModel().isRollover();
    if (style == Style.FILLED && isEnabled()) {
      paintBox(graphics, this, pointedAt ? Look.link().darker() : Look.link(), Look.link());
    } else if (style == Style.FILLED || style == Style.OUTLINED) {
      paintBox(graphics, this, pointedAt ? Look.tint() : Look.paper(), Look.rule());
    } else if (style == Style.TAB && (isSelected() || pointedAt)) {
      graphics.setColor(isSelected() ? Look.link() : Look.rule());
      graphics.fillRect(0, getHeight() - 3, getWidth(), 3);
    }
    super.paintComponent(graphics);
  }

  private final class Painter extends BasicButtonUI {
    /** The line runs below the letters' tails: a font's own underline turns 1,036 into 1.036. */
    @Override
    protected void paintText(
        Graphics graphics, AbstractButton button, Rectangle area, String text) {
      graphics.setColor(isEnabled() ? getForeground() : Color.GRAY);
      BasicGraphicsUtils.drawString(
          button,
          (Graphics2D) graphics,
          text,
          area.x,
          area.y + graphics.getFontMetrics().getAscent());
      if (style == Style.LINK && getModel().isRollover()) {
        graphics.fillRect(area.x, area.y + area.height, area.width, 1);
      }
    }

    @Override
    protected void paintFocus(
        Graphics graphics, AbstractButton button, Rectangle view, Rectangle text, Rectangle icon) {
      Rectangle around = text.isEmpty() ? icon : text;
      graphics.setColor(getForeground());
      BasicGraphicsUtils.drawDashedRect(
          graphics, around.x - 1, around.y - 1, around.width + 2, around.height + 3);
    }
  }
}
