package org.stableinfluence.chart;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Element;

/** One chart, or several side by side in rows of two, as an image for a paper. */
public record Figure(List<Chart> charts) {
  private static final int FONT_SIZE = 13;

  /** A single chart is then 300 dots an inch at the width of a page's text. */
  private static final int PNG_SCALE = 3;

  public Figure {
    charts = List.copyOf(charts);
  }

  public static Figure of(Chart chart) {
    return new Figure(List.of(chart));
  }

  public byte[] png() {
    Dimension size = size();
    BufferedImage image =
        new BufferedImage(
            PNG_SCALE * size.width, PNG_SCALE * size.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** An SVG document whose text stays text, so that it can be edited. */
  public String svg() {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(3);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      Dimension size = size();
      graphics.setSVGCanvasSize(size);
      draw(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      return text.toString()
          .replaceAll("font-family=\"[^\"]*\"", "font-family=\"" + Typeface.FAMILIES + "\"");
    } catch (IOException | ParserConfigurationException e) {
      throw new IllegalStateException("The chart could not be drawn as SVG.", e);
    }
  }

  private Dimension panel() {
    return charts.size() == 1 ? new Dimension(640, 420) : new Dimension(520, 380);
  }

  private Dimension size() {
    return new Dimension(
        Math.min(2, charts.size()) * panel().width, (charts.size() + 1) / 2 * panel().height);
  }

  private void draw(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size().width, size().height);
    Dimension panel = panel();
    for (int index = 0; index < charts.size(); index++) {
      JFreeChart drawing = Plotter.plot(charts.get(index), FONT_SIZE, true);
      drawing
          .getRenderingHints()
          .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      int left = index % 2 * panel.width;
      int top = index / 2 * panel.height;
      drawing.draw(graphics, new Rectangle2D.Double(left, top, panel.width, panel.height));
    }
    graphics.dispose();
  }
}
