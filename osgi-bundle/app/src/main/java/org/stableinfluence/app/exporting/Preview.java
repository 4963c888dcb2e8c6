package org.stableinfluence.app.exporting;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.stableinfluence.app.panel.widgets.Look;

/** A picture, as large as fits, in colour or in greyscale. */
final class Preview extends JComponent {
  /** The width to draw it at: enough for a screen of double density. */
  static final int PIXELS = 900;

  private static final int MARGIN = 8;

  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
  private boolean grey;

  Preview() {
    setPreferredSize(new Dimension(500, 540));
  }

  void display(BufferedImage value) {
    image = value;
    repaint();
  }

  void setGrey(boolean value) {
    grey = value;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D canvas = (Graphics2D) graphics.create();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, getWidth(), getHeight());
    double scale =
        Math.min(
            (getWidth() - 2.0 * MARGIN) / image.getWidth(),
            (getHeight() - 2.0 * MARGIN) / image.getHeight());
    int width = (int) (scale * image.getWidth());
    int height = (int) (scale * image.getHeight());
    canvas.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    canvas.drawImage(
        grey && image.getWidth() > 1 ? inGrey() : image,
        (getWidth() - width) / 2,
        (getHeight() - height) / 2,
        width,
        height,
        null);
    canvas.setColor(Look.rule());
    canvas.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
    canvas.dispose();
  }

  private BufferedImage inGrey() {
    BufferedImage copy =
        new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = copy.createGraphics();
    graphics.drawImage(image, 0, 0, null);
    graphics.dispose();
    return copy;
  }
}
