package org.stableinfluence.chart;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;

/** A chart in Swing, without its title, and with a marker that can be moved along the x axis. */
public final class ChartView extends JPanel {
  private static final int FONT_SIZE = 11;

  private final ChartPanel canvas = new ChartPanel(null, false, false, false, false, true);
  private final ValueMarker marker = new ValueMarker(0, new Color(0xE69F00), new BasicStroke(2.5f));

  private transient List<Point> pickable = List.of();

  public ChartView() {
    super(new BorderLayout());
    canvas.setMouseZoomable(false);
    canvas.setPopupMenu(null);
    canvas.setMinimumDrawWidth(0);
    canvas.setMinimumDrawHeight(0);
    canvas.setMaximumDrawWidth(Integer.MAX_VALUE);
    canvas.setMaximumDrawHeight(Integer.MAX_VALUE);
    add(canvas);
    setPreferredSize(new Dimension(280, 190));
  }

  /** Replaces the chart. The marker is hidden until it is next moved. */
  public void show(Chart chart) {
    hideMarker();
    pickable =
        chart.series().stream()
            .flatMap(series -> series.points().stream())
            .filter(point -> point.row() != Point.NO_ROW)
            .toList();
    canvas.setChart(Plotter.plot(chart, FONT_SIZE, false));
    canvas.setMouseZoomable(false);
    getAccessibleContext().setAccessibleName(chart.title());
  }

  public void moveMarker(double x) {
    hideMarker();
    marker.setValue(x);
    if (canvas.getChart() != null) {
      plot().addDomainMarker(marker, Layer.BACKGROUND);
    }
  }

  public void hideMarker() {
    if (canvas.getChart() != null) {
      plot().removeDomainMarker(marker, Layer.BACKGROUND);
      marker.removeChangeListener(plot());
    }
  }

  /** Reports the value of x under the pointer when the user presses or drags. */
  public void onScrub(DoubleConsumer listener) {
    MouseAdapter scrubbing =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            if (canvas.getChart() != null) {
              listener.accept(valueUnder(event));
            }
          }
        };
    canvas.addMouseListener(scrubbing);
    canvas.addMouseMotionListener(scrubbing);
  }

  /** Reports the {@link Point#row} of the point that is nearest to a click along the x axis. */
  public void onPick(IntConsumer listener) {
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (canvas.getScreenDataArea().contains(event.getPoint())) {
              double x = valueUnder(event);
              pickable.stream()
                  .min(Comparator.comparingDouble(point -> Math.abs(point.x() - x)))
                  .ifPresent(point -> listener.accept(point.row()));
            }
          }
        });
  }

  private double valueUnder(MouseEvent event) {
    XYPlot plot = plot();
    int pixel = plot.getOrientation().isVertical() ? event.getX() : event.getY();
    return plot.getDomainAxis()
        .java2DToValue(pixel, canvas.getScreenDataArea(), plot.getDomainAxisEdge());
  }

  private XYPlot plot() {
    return canvas.getChart().getXYPlot();
  }
}
