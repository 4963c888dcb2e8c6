package org.stableinfluence.study.search;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.sampling.Sample;

/** A chart that sets several results, some of them random, beside the plan in the first row. */
public final class Comparison {
  private Comparison() {}

  /** The names go with the plan and then with the others. */
  public static Chart chart(
      String title, List<String> names, Point plan, List<Sample> others, double most) {
    List<Point> draws = new ArrayList<>();
    List<Point> means = new ArrayList<>();
    for (Sample sample : others) {
      int row = means.size() + 1;
      Sample.Interval spread = sample.spread();
      means.add(Point.at(row, sample.mean()).between(spread.low(), spread.high()).inRow(row));
      draws.addAll(sample.size() > 1 ? sample.cloud(row, 0.3) : List.of());
    }
    return new Chart(
        title,
        Axis.categories(names),
        Axis.counts("Lasting adopters", 0, most),
        List.of(
            new Series("Single draws", Series.Style.CLOUD, Series.GREY, draws),
            new Series("Result, or mean and 95% of draws", Series.Style.DOTS, 0, means),
            new Series("", Series.Style.DOTS, 1, List.of(plan))));
  }

  /** The adoption of one run, or its mean and spread over draws. */
  public static Table.Row row(Sample adoption) {
    Table.Row row = new Table.Row().with(Table.ADOPTION, adoption.mean());
    return adoption.size() == 1
        ? row.with(Table.STATUS, "exact")
        : row.with(Table.STATUS, "sampled")
            .with(Table.DRAWS, adoption.size())
            .with(Table.LOW, adoption.spread().low())
            .with(Table.HIGH, adoption.spread().high());
  }
}
