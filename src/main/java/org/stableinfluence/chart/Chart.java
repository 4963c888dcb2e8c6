package org.stableinfluence.chart;

import java.util.List;

/**
 * A chart as data. {@link ChartView} shows it, and {@link Figure} makes files of it.
 *
 * @param markers lines across the chart at values of x
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Marker> markers) {
  /** A labelled line across the chart. */
  public record Marker(double x, String label) {}

  public Chart {
    series = List.copyOf(series);
    markers = List.copyOf(markers);
  }

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of());
  }
}
