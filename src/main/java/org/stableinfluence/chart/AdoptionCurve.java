package org.stableinfluence.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.worlds.Forecast;

/** Adopters step by step, with the end of the subsidy marked. */
public final class AdoptionCurve {
  /** Longer runs are thinned to about this many points: more than a chart has pixels. */
  private static final int MAX_POINTS = 4000;

  private AdoptionCurve() {}

  /** The curve goes on for two steps after {@link Trajectory#steps}, so that its ending shows. */
  public static Chart of(Outcome outcome) {
    Trajectory trajectory = outcome.trajectory();
    int last = lastStep(outcome);
    int convertible = outcome.convertible().size();
    List<Point> ceiling = List.of(Point.at(0, convertible), Point.at(last, convertible));
    return chart(
        last,
        List.of(
            new Series("Adopters", Series.Style.LINE, 0, curve(trajectory, last)),
            new Series("Convertible", Series.Style.DASHED, Series.GREY, ceiling)),
        trajectory.subsidizedSteps() > last
            ? List.of()
            : List.of(new Chart.Marker(trajectory.subsidizedSteps() - 0.5, "Subsidy ends")));
  }

  /** The last step worth showing: the horizon, if there is one. */
  public static int lastStep(Outcome outcome) {
    return outcome.subsidy().horizon().orElse(outcome.trajectory().steps() + 1);
  }

  /** The mean over worlds and its band, beside the run at the recorded thresholds. */
  public static Chart of(Outcome outcome, Forecast forecast) {
    int last = Math.max(lastStep(outcome), forecast.curve().size() - 1);
    List<Point> band = band(forecast, last);
    return chart(
        last,
        List.of(
            new Series("Middle 90% of worlds", Series.Style.BAND, 0, band),
            new Series(
                "As recorded", Series.Style.DASHED, Series.GREY, curve(outcome.trajectory(), last)),
            new Series("Average", Series.Style.LINE, 0, means(band))),
        outcome.subsidy().duration().stream()
            .filter(steps -> steps <= last)
            .mapToObj(steps -> new Chart.Marker(steps - 0.5, "Subsidy ends"))
            .toList());
  }

  private static List<Point> band(Forecast forecast, int last) {
    List<Forecast.Band> steps = forecast.curve();
    return IntStream.range(0, steps.size())
        .filter(step -> step % ((last / MAX_POINTS) | 1) == 0)
        .mapToObj(
            step ->
                Point.at(step, steps.get(step).value())
                    .between(steps.get(step).low(), steps.get(step).high()))
        .toList();
  }

  private static List<Point> means(List<Point> band) {
    return band.stream().map(point -> Point.at(point.x(), point.y())).toList();
  }

  /** As below, but a run with a forecast is drawn as its mean and band. */
  public static Chart comparing(
      List<String> names, List<Outcome> outcomes, List<Optional<Forecast>> forecasts) {
    int last = outcomes.stream().mapToInt(AdoptionCurve::lastStep).max().orElse(0);
    List<Series> series = new ArrayList<>();
    List<Point> endings = new ArrayList<>();
    for (int run = 0; run < outcomes.size(); run++) {
      Trajectory trajectory = outcomes.get(run).trajectory();
      List<Point> band = forecasts.get(run).map(forecast -> band(forecast, last)).orElse(List.of());
      if (band.isEmpty()) {
        int end = Math.min(last, outcomes.get(run).subsidy().horizon().orElse(last));
        series.add(new Series(names.get(run), Series.Style.LINE, run, curve(trajectory, end)));
        int ending = trajectory.subsidizedSteps() - 1;
        endings.add(Point.at(ending, trajectory.adoptersPerStep()[ending]));
      } else {
        series.add(0, new Series("", Series.Style.BAND, run, band));
        series.add(new Series(names.get(run) + " (average)", Series.Style.LINE, run, means(band)));
      }
    }
    series.add(
        new Series(
            endings.isEmpty() ? "" : "Last subsidized step",
            Series.Style.RINGS,
            Series.GREY,
            endings));
    return chart(last, series, List.of());
  }

  /** Several named runs in one chart, each ringed at its last subsidized step. */
  public static Chart comparing(List<String> names, List<Outcome> outcomes) {
    return comparing(names, outcomes, Collections.nCopies(outcomes.size(), Optional.empty()));
  }

  private static Chart chart(int last, List<Series> series, List<Chart.Marker> markers) {
    return new Chart(
        "Adoption over time",
        Axis.counts("Step", 0, last),
        Axis.counts("People", 0, 1),
        series,
        markers);
  }

  private static List<Point> curve(Trajectory trajectory, int last) {
    int[] adopters = trajectory.adoptersPerStep();
    int cycleStart = trajectory.cycleStart();
    // An odd stride keeps an alternation visible.
    int stride = (last / MAX_POINTS) | 1;
    List<Point> curve = new ArrayList<>();
    for (int step = 0; step <= last; step++) {
      if (step % stride == 0 || step == last || step == trajectory.subsidizedSteps() - 1) {
        int kept =
            step < cycleStart ? step : cycleStart + (step - cycleStart) % trajectory.period();
        curve.add(Point.at(step, adopters[kept]));
      }
    }
    return curve;
  }
}
