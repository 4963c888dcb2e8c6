package org.stableinfluence.chart;

import java.util.List;

/**
 * An axis. It shows all the data, and at least the range from {@code from} to {@code to}.
 *
 * @param whole whether ticks fall on whole numbers only
 * @param categories names for 0, 1, 2...; such an x axis runs down the side, where names fit
 */
public record Axis(String label, double from, double to, boolean whole, List<String> categories) {
  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis counts(String label, double from, double to) {
    return new Axis(label, from, to, true, List.of());
  }

  public static Axis numbers(String label, double from, double to) {
    return new Axis(label, from, to, false, List.of());
  }

  public static Axis categories(List<String> names) {
    return new Axis("", 0, names.size() - 1, true, names);
  }
}
