package org.stableinfluence.study.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.sampling.Sample;
import org.stableinfluence.text.Words;

/** A chart that sets several results, some of them random, beside the plan in the first row. */
public final class Comparison {
  private final double share;
  private final List<String> names = new ArrayList<>();
  private final List<Point> draws = new ArrayList<>();
  private final List<Point> means = new ArrayList<>();
  private final List<Point> ringed = new ArrayList<>();

  /** Whiskers span this middle share of the draws. */
  public Comparison(double share) {
    this.share = share;
  }

  /** Adds the next row of the table. */
  public void add(String name, Sample adoption, boolean spendsMore) {
    int row = names.size();
    names.add(name);
    Point mean = Point.at(row, adoption.mean()).inRow(row);
    means.add(mean.between(adoption.spread(share).low(), adoption.spread(share).high()));
    draws.addAll(adoption.size() > 1 ? adoption.cloud(row, 0.3) : List.of());
    ringed.addAll(spendsMore ? List.of(mean) : List.of());
  }

  /** The plan is drawn open if it is unproved, with a whisker up to any bound on adoption. */
  public Chart chart(String title, Axis adopters, Optional<BestKnown> optimized) {
    Point plan = means.get(0);
    if (optimized.filter(best -> !best.isProved() && !best.isSampled()).isPresent()) {
      boolean bounded =
          optimized.get().question().spendsBudget() && !optimized.get().question().hasWorlds();
      plan =
          bounded
              ? optimized.get().point(0, 0)
              : new Point(0, plan.y(), plan.low(), plan.high(), true, 0);
    }
    String whiskers = "Result, or mean and " + Words.percent(share) + " of draws";
    return new Chart(
        title,
        Axis.categories(names),
        adopters,
        List.of(
            new Series("Single draws", Series.Style.CLOUD, Series.GREY, draws),
            new Series(whiskers, Series.Style.DOTS, 0, means.subList(1, means.size())),
            new Series("", Series.Style.DOTS, 1, List.of(plan)),
            new Series(
                ringed.isEmpty() ? "" : "Spends more than the plan",
                Series.Style.RINGS,
                Series.GREY,
                ringed)));
  }

  /** The adoption of one run, or its mean and spread over draws. */
  public static Table.Row row(Sample adoption) {
    Table.Row row = new Table.Row().with(Table.ADOPTION, adoption.mean());
    return adoption.size() == 1
        ? row.with(Table.STATUS, "exact")
        : row.with(Table.STATUS, "sampled")
            .with(Table.DRAWS, adoption.size())
            .with(Table.LOW, adoption.spread(Trials.OF_DRAWS).low())
            .with(Table.HIGH, adoption.spread(Trials.OF_DRAWS).high());
  }
}
