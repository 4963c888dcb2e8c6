package org.stableinfluence.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.model.Population;

/** An estimate in two charts. */
public final class EstimateCharts {
  private static final int BINS = 10;

  private EstimateCharts() {}

  /** The histogram and the fit, side by side. */
  public static Figure of(Estimate estimate) {
    return new Figure(List.of(histogram(estimate), fit(estimate)));
  }

  /** Each person counts once, spread evenly over their range. */
  static Chart histogram(Estimate estimate) {
    List<String> names = new ArrayList<>();
    double[] people = new double[BINS];
    double[] exposures = new double[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      names.add(100 * bin / BINS + " to " + 100 * (bin + 1) / BINS + "%");
    }
    for (Range range : estimate.ranges()) {
      if (range.known() && range.high() <= 1) {
        for (int bin = 0; bin < BINS; bin++) {
          people[bin] += shareUpTo(range, bin + 1) - (bin == 0 ? 0 : shareUpTo(range, bin));
        }
        range.exposure().ifPresent(share -> exposures[bin(share)]++);
      }
    }
    names.addAll(List.of("Intransigent", "Unknown"));
    List<Point> bars = new ArrayList<>(points(people));
    bars.add(Point.at(BINS, estimate.count(Evidence.INTRANSIGENT)));
    List<Point> unknown = List.of(Point.at(BINS + 1, estimate.unknown()));
    return new Chart(
        "Thresholds",
        Axis.categories(names),
        Axis.counts("People", 0, 1),
        List.of(
            new Series("Thresholds", Series.Style.BARS, 0, bars),
            new Series("", Series.Style.BARS, Series.GREY, unknown),
            new Series("Exposure at adoption", Series.Style.DOTS, 1, points(exposures))));
  }

  private static int bin(double share) {
    return Math.max(0, (int) Math.ceil(BINS * (share - Population.TOLERANCE)) - 1);
  }

  private static double shareUpTo(Range range, int edge) {
    double limit = (double) edge / BINS;
    return limit >= range.high()
        ? 1
        : Math.max(0, limit - range.low()) / (range.high() - range.low());
  }

  private static List<Point> points(double[] values) {
    return IntStream.range(0, BINS).mapToObj(bin -> Point.at(bin, values[bin])).toList();
  }

  static Chart fit(Estimate estimate) {
    List<Fit.Step> curve = estimate.fit.curve();
    Function<Fit.Step, Point> replayed = step -> Point.at(step.period(), step.median());
    String start = estimate.periods.start();
    return new Chart(
        "The replay beside what was observed",
        Axis.counts(start.equals("1") ? "Period" : "Period (the first is " + start + ")", 1, 2),
        Axis.counts("Adopters", 0, 1),
        List.of(
            new Series(
                "90% of replays",
                Series.Style.BAND,
                0,
                curve.stream()
                    .map(step -> replayed.apply(step).between(step.low(), step.high()))
                    .toList()),
            new Series("Median", Series.Style.DASHED, 0, curve.stream().map(replayed).toList()),
            new Series(
                "Observed",
                Series.Style.LINE,
                1,
                curve.stream().map(step -> Point.at(step.period(), step.observed())).toList())));
  }
}
