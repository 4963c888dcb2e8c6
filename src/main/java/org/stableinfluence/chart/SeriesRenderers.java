package org.stableinfluence.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.util.ShapeUtils;

/** The look of each style of series. Symbols differ wherever colours do. */
final class SeriesRenderers {
  /** From Okabe and Ito's palette for colour-blind readers. */
  private static final List<Color> COLOURS =
      List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73), new Color(0xCC79A7));

  private static final List<Shape> SYMBOLS =
      List.of(
          circle(3.5),
          new Rectangle2D.Double(-3, -3, 6, 6),
          ShapeUtils.createUpTriangle(3.8f),
          ShapeUtils.createDiamond(4.2f));

  static final Color GREY = new Color(0x666666);

  /**
   * On a line of more points than this, symbols would run together and open ones look filled. Some
   * are always drawn, since in greyscale only they tell the lines apart.
   */
  private static final int CROWDED = 60;

  private SeriesRenderers() {}

  /** The renderers that draw the series, bottom layer first. The last one stands in the legend. */
  static List<XYItemRenderer> of(Series series) {
    List<XYItemRenderer> layers =
        switch (series.style()) {
          case LINE -> List.of(symbols(series, true));
          case DOTS -> List.of(symbols(series, false));
          case STEPS -> List.of(new XYStepRenderer(), symbols(series, false));
          case DASHED -> List.of(broken(6, 4));
          case DOTTED -> List.of(broken(1.5f, 3));
          case CLOUD -> List.of(marks(circle(2.2), true));
          case RINGS -> List.of(marks(circle(7.5), false));
          case OPEN_DOTS -> List.of(marks(circle(3.5), false));
          case BARS -> List.of(bars());
          case BAND -> List.of(band());
        };
    // However dense, a grey cloud must stay paler than the means that are drawn on it.
    Color grey = series.style() == Series.Style.CLOUD ? new Color(0xB4B4B4) : GREY;
    Color colour =
        series.colour() == Series.GREY ? grey : COLOURS.get(series.colour() % COLOURS.size());
    for (XYItemRenderer layer : layers) {
      boolean pale = series.style() == Series.Style.CLOUD || series.style() == Series.Style.BAND;
      layer.setSeriesPaint(0, pale ? faint(colour) : colour);
      layer.setSeriesFillPaint(0, colour);
      layer.setSeriesOutlinePaint(0, colour);
      layer.setSeriesOutlineStroke(0, new BasicStroke(1.3f));
      layer.setSeriesVisibleInLegend(0, false);
      if (layer.getSeriesStroke(0) == null) {
        layer.setSeriesStroke(0, new BasicStroke(1.6f));
      }
    }
    layers.get(layers.size() - 1).setSeriesVisibleInLegend(0, !series.name().isEmpty());
    return layers;
  }

  private static XYItemRenderer symbols(Series series, boolean joined) {
    List<Point> points = series.points();
    boolean anyHollow = points.stream().anyMatch(Point::hollow);
    int crowdedStride = (anyHollow ? 2 : 6) * points.size() / CROWDED;
    int stride = points.size() <= CROWDED ? 1 : crowdedStride;
    XYErrorRenderer renderer =
        new XYErrorRenderer() {
          @Override
          public Paint getItemFillPaint(int row, int item) {
            return points.get(item).hollow() ? Color.WHITE : getItemOutlinePaint(row, item);
          }

          @Override
          public boolean getItemShapeVisible(int row, int item) {
            return item % stride == 0;
          }

          @Override
          public Paint lookupSeriesFillPaint(int row) {
            return lookupSeriesOutlinePaint(row);
          }
        };
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    if (anyHollow) {
      // Lines to bounds can be long and many, and must not pass for the curve.
      renderer.setErrorPaint(faint(GREY));
    }
    renderer.setErrorStroke(new BasicStroke(1.1f));
    renderer.setUseFillPaint(true);
    renderer.setDefaultLinesVisible(joined);
    renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    // When the colours start again, they are paired with other symbols.
    int look = Math.max(0, series.colour());
    renderer.setSeriesShape(0, SYMBOLS.get((look + look / COLOURS.size()) % SYMBOLS.size()));
    return renderer;
  }

  static BasicStroke dashes(float on, float off) {
    return new BasicStroke(
        1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
  }

  private static XYItemRenderer broken(float on, float off) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
    renderer.setSeriesStroke(0, dashes(on, off));
    return renderer;
  }

  private static XYItemRenderer marks(Shape shape, boolean filled) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, shape);
    renderer.setDefaultShapesFilled(filled);
    renderer.setDrawOutlines(!filled);
    return renderer;
  }

  private static XYItemRenderer band() {
    DeviationRenderer renderer =
        new DeviationRenderer(false, true) {
          @Override
          public boolean getItemShapeVisible(int row, int item) {
            return false;
          }

          @Override
          public LegendItem getLegendItem(int dataset, int row) {
            String name = getPlot().getDataset(dataset).getSeriesKey(row).toString();
            return new LegendItem(
                name, null, null, null, new Rectangle2D.Double(-8, -4, 16, 8), getSeriesPaint(row));
          }
        };
    renderer.setAlpha(0.25f);
    return renderer;
  }

  private static XYItemRenderer bars() {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    return renderer;
  }

  private static Color faint(Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 80);
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
