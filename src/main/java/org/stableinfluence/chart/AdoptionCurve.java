package org.stableinfluence.chart;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;

/** Adopters step by step, with the end of the subsidy marked. */
public final class AdoptionCurve {
  /** Longer runs are thinned to about this many points: more than a chart has pixels. */
  private static final int MAX_POINTS = 4000;

  private AdoptionCurve() {}

  /** The curve goes on for two steps after {@link Trajectory#steps}, so that its ending shows. */
  public static Chart of(Outcome outcome) {
    Trajectory trajectory = outcome.trajectory();
    int last = trajectory.steps() + 1;
    int convertible = outcome.convertible().size();
    List<Point> ceiling = List.of(Point.at(0, convertible), Point.at(last, convertible));
    return chart(
        last,
        List.of(
            new Series("Adopters", Series.Style.LINE, 0, curve(trajectory, last)),
            new Series("Convertible", Series.Style.DASHED, Series.GREY, ceiling)),
        List.of(new Chart.Marker(trajectory.subsidizedSteps() - 0.5, "Subsidy ends")));
  }

  /** Several named runs in one chart, each ringed at its last subsidized step. */
  public static Chart comparing(List<String> names, List<Outcome> outcomes) {
    int last = outcomes.stream().mapToInt(run -> run.trajectory().steps()).max().orElse(0) + 1;
    List<Series> series = new ArrayList<>();
    List<Point> endings = new ArrayList<>();
    for (int run = 0; run < outcomes.size(); run++) {
      Trajectory trajectory = outcomes.get(run).trajectory();
      series.add(new Series(names.get(run), Series.Style.LINE, run, curve(trajectory, last)));
      int ending = trajectory.subsidizedSteps() - 1;
      endings.add(Point.at(ending, trajectory.adoptersPerStep()[ending]));
    }
    series.add(new Series("Last subsidized step", Series.Style.RINGS, Series.GREY, endings));
    return chart(last, series, List.of());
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
