package org.stableinfluence.chart;

import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;

/** A chart in Swing, without its title, and with a marker that can be moved along the x axis. */
public final class ChartView extends JPanel {
  private static final int FONT_SIZE = 11;

  /** A click picks the nearest point within this many pixels. */
  private static final double REACH = 40;

  private final ChartPanel canvas = new ChartPanel(null, false, false, false, false, true);
  private final ValueMarker marker = new ValueMarker(0, new Color(0xE69F00), new BasicStroke(2.5f));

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
              Rectangle2D area = canvas.getScreenDataArea();
              XYPlot plot = plot();
              listener.accept(
                  plot.getDomainAxis().java2DToValue(event.getX(), area, plot.getDomainAxisEdge()));
            }
          }
        };
    canvas.addMouseListener(scrubbing);
    canvas.addMouseMotionListener(scrubbing);
  }

  /** Reports the {@link Point#row} of the point nearest to a click. */
  public void onPick(IntConsumer listener) {
    canvas.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int row = rowNear(event.getX(), event.getY());
            if (row != Point.NO_ROW) {
              listener.accept(row);
            }
          }
        });
  }

  private int rowNear(int x, int y) {
    int row = Point.NO_ROW;
    double nearest = REACH;
    for (Object drawn : canvas.getChartRenderingInfo().getEntityCollection().getEntities()) {
      if (drawn instanceof XYItemEntity item && item.getDataset() instanceof Plotter.Data data) {
        Rectangle2D area = item.getArea().getBounds2D();
        double distance =
            area.contains(x, y) && area.getWidth() > REACH
                ? 0
                : Math.hypot(area.getCenterX() - x, area.getCenterY() - y);
        int candidate = data.point(item.getItem()).row();
        if (candidate != Point.NO_ROW && distance < nearest) {
          nearest = distance;
          row = candidate;
        }
      }
    }
    return row;
  }

  private XYPlot plot() {
    return canvas.getChart().getXYPlot();
  }
}
