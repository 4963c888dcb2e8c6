package org.stableinfluence.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.stableinfluence.model.Numbers;

/** Turns a {@link Chart} into JFreeChart's form, touching none of that library's global state. */
final class Plotter {
  private static final Color INK = new Color(0x222222);
  private static final Color GRID = new Color(0xE6E6E6);
  private static final double HALF_BAR = 0.35;

  private final Chart chart;
  private final Font font;

  private Plotter(Chart chart, int fontSize) {
    this.chart = chart;
    this.font = new Font(Typeface.INSTALLED, Font.PLAIN, fontSize);
  }

  static JFreeChart plot(Chart chart, int fontSize, boolean titled) {
    return new Plotter(chart, fontSize).drawing(titled);
  }

  private JFreeChart drawing(boolean titled) {
    XYPlot plot = frame();
    List<Series> layers = new ArrayList<>(chart.series());
    if (points().stream().anyMatch(Point::hollow)) {
      boolean bounded = points().stream().anyMatch(one -> one.hollow() && one.low() < one.high());
      String name = "Open: not proved" + (bounded ? "; grey line to its bound" : "");
      layers.add(new Series(name, Series.Style.OPEN_DOTS, Series.GREY, List.of()));
    }
    int index = 0;
    for (Series series : layers) {
      for (XYItemRenderer renderer : SeriesRenderers.of(series)) {
        renderer.setDefaultToolTipGenerator((dataset, row, item) -> tip(series.points().get(item)));
        plot.setDataset(index, data(series));
        plot.setRenderer(index++, renderer);
      }
    }
    // Markers are named in the legend, where their labels can hide nothing.
    LegendItemCollection legend = plot.getLegendItems();
    for (Chart.Marker marker : chart.markers()) {
      BasicStroke stroke = SeriesRenderers.dashes(2, 2);
      plot.addDomainMarker(new ValueMarker(marker.x(), INK, stroke), Layer.BACKGROUND);
      Line2D upright = new Line2D.Double(0, -6, 0, 6);
      legend.add(new LegendItem(marker.label(), null, null, null, upright, stroke, INK));
    }
    plot.setFixedLegendItems(legend);
    Font bold = font.deriveFont(Font.BOLD, font.getSize() + 1);
    JFreeChart drawing = new JFreeChart(titled ? chart.title() : null, bold, plot, true);
    drawing.setBackgroundPaint(Color.WHITE);
    drawing.setPadding(new RectangleInsets(titled ? 8 : 2, 0, 2, 2));
    drawing.setTextAntiAlias(true);
    drawing.getLegend().setItemFont(font);
    drawing.getLegend().setItemPaint(INK);
    drawing.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 6));
    return drawing;
  }

  private static XYIntervalSeriesCollection data(Series series) {
    XYIntervalSeries values = new XYIntervalSeries(series.name(), false, true);
    for (Point point : series.points()) {
      double x = point.x();
      values.add(x, x - HALF_BAR, x + HALF_BAR, point.y(), point.low(), point.high());
    }
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(values);
    return data;
  }

  private List<Point> points() {
    return chart.series().stream().flatMap(series -> series.points().stream()).toList();
  }

  private XYPlot frame() {
    DoubleStream xs = points().stream().mapToDouble(Point::x);
    DoubleStream ys =
        points().stream().flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()));
    XYPlot plot = new XYPlot(null, axis(chart.x(), xs), axis(chart.y(), ys), null);
    boolean sideways = !chart.x().categories().isEmpty();
    plot.setOrientation(sideways ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(4, 2, 0, 10));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private NumberAxis axis(Axis wanted, DoubleStream values) {
    NumberAxis axis;
    if (wanted.categories().isEmpty()) {
      axis = new NumberAxis(wanted.label());
      NumberFormat format = NumberFormat.getInstance(Locale.US);
      format.setMaximumFractionDigits(9);
      axis.setStandardTickUnits(new NumberTickUnitSource(wanted.whole(), format));
      axis.setNumberFormatOverride(format);
      double[] all =
          DoubleStream.concat(values, DoubleStream.of(wanted.from(), wanted.to()))
              .sorted()
              .toArray();
      double span = all[all.length - 1] > all[0] ? all[all.length - 1] - all[0] : 1;
      axis.setRange(new Range(all[0] - 0.04 * span, all[0] + 1.07 * span));
      axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
    } else {
      SymbolAxis names = new SymbolAxis(null, wanted.categories().toArray(String[]::new));
      names.setGridBandsVisible(false);
      names.setInverted(true);
      names.setTickMarksVisible(false);
      names.setRange(-0.5, wanted.to() + 0.5);
      names.setAutoTickUnitSelection(false);
      axis = names;
    }
    axis.setLabelFont(font);
    axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    axis.setLabelPaint(INK);
    axis.setTickLabelFont(font);
    axis.setTickLabelPaint(INK);
    return axis;
  }

  private String tip(Point point) {
    String where =
        chart.x().categories().isEmpty()
            ? chart.x().label() + ": " + Numbers.plain(point.x()) + "; "
            : "";
    return where
        + chart.y().label()
        + ": "
        + Numbers.plain(Math.rint(point.y() * 100) / 100)
        + (point.hollow() ? " (not proved)" : "");
  }
}
