package org.stableinfluence.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A finished drawing, measured in points. Later marks cover earlier ones. */
public record Sheet(double width, double height, List<Mark> marks) {
  static final double POINTS_PER_MM = 72 / FigureOptions.MM_PER_INCH;

  /** Printers lose thinner lines. */
  static final double HAIRLINE = 0.25;

  /** On white, so many pixels wide. */
  public BufferedImage image(int pixels) {
    double scale = pixels / width;
    BufferedImage image =
        new BufferedImage(pixels, (int) Math.ceil(scale * height), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    paint(graphics);
    graphics.dispose();
    return image;
  }

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Text text) {
        graphics.setColor(Mark.Text.INK);
        graphics.setFont(text.font());
        graphics.drawString(text.text(), (float) text.x(), (float) text.y());
      } else if (mark instanceof Mark.Outline outline) {
        if (outline.fill() != null) {
          graphics.setColor(outline.fill());
          graphics.fill(outline.shape());
        }
        if (outline.stroke() != null) {
          graphics.setColor(outline.stroke());
          graphics.setStroke(outline.pen());
          graphics.draw(outline.shape());
        }
      }
    }
  }

  /** The file states its resolution, so that a word processor gives it the right size. */
  byte[] png(int pixels) {
    BufferedImage image = image(pixels);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String perMetre = Long.toString(Math.round(1000 * POINTS_PER_MM * pixels / width));
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", perMetre);
    size.setAttribute("pixelsPerUnitYAxis", perMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(size);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      metadata.mergeTree(root.getNodeName(), root);
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
