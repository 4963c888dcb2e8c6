package org.stableinfluence.study.budget;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.budget.CurveSearch;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.Table.Column;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.text.Words;

/** The most lasting adoption for each budget, from nothing to what converts everyone. */
public final class BudgetCurve {
  private static final Column BUDGET = Column.number("budget", "Budget");
  private static final Column GAIN = Column.number("gain", "Gain");
  private static final Column TIPPING = Column.text("tippingPoint", "Tipping point");

  /** A curve that would have more points than this takes wider steps instead. */
  private static final int MAX_UNIT_STEPS = 1000;

  private static final int WIDE_STEPS = 50;

  /** A tipping point gains at least this share of the most that any budget converts. */
  private static final double TIPPING_SHARE = 0.05;

  /** It also gains this many times as much for its money as the curve does on average. */
  private static final double TIPPING_STEEPNESS = 1.5;

  /** People and ties that may still be simulated once the time is up, to keep what was found. */
  private static final double GRACE = 5e6;

  private final Study study;
  private final Question question;
  private final List<Double> chosenBudgets;

  /** One for each budget, rising. A plan serves all budgets that cover it; a bound, all below. */
  private final List<BestKnown> rungs = new ArrayList<>();

  private double step = 1;

  public BudgetCurve(Study study) {
    this.study = study;
    question = study.question();
    chosenBudgets = study.options().values();
  }

  public Content run(Schedule schedule) {
    if (chosenBudgets.isEmpty()) {
      untilEveryoneConverts(schedule);
    } else {
      addRungs(chosenBudgets.stream());
      schedule.settle("Proving budgets", coarseToFine(), this::passResultsOn);
    }
    return present();
  }

  private void untilEveryoneConverts(Schedule schedule) {
    // The curve ends when everyone is converted who can be without those locked out.
    BestKnown summit =
        new BestKnown(
            new Question(
                question.population().withEligible(question.candidates()),
                question.subsidy(),
                Goal.CONVERT_EVERYONE,
                question.lockedIn(),
                Group.NOBODY));
    schedule.next(0.1).settle("Converting everyone", List.of(summit), () -> {});
    double first = Math.max(0, Math.ceil(question.lockedCost() - Population.TOLERANCE));
    double top = Math.max(0, Math.ceil(summit.value() - Population.TOLERANCE));
    step = top - first <= MAX_UNIT_STEPS ? 1 : Math.ceil((top - first) / WIDE_STEPS);
    addRungs(
        IntStream.rangeClosed(0, (int) Math.ceil((top - first) / step))
            .mapToObj(index -> Math.min(top, first + index * step)));
    BestKnown last = rungs.get(rungs.size() - 1);
    if (summit.examined()) {
      last.take(summit.seeds());
    }
    Schedule tracing = schedule.next(0.85);
    tracing.progress("Tracing the curve", 0, 1);
    CurveSearch.run(last.question(), study.effort(), tracing::isOver)
        .ifPresent(curve -> enter(curve, schedule));
    passResultsOn();
    schedule.next(1).settle("Proving budgets", coarseToFine(), this::passResultsOn);
    // A search under a budget may have converted everyone for less than an unproved summit.
    while (rungs.size() > 1 && summit.scoreOf(rungs.get(rungs.size() - 2).seeds()).isPresent()) {
      rungs.remove(rungs.size() - 1);
    }
  }

  /** Budgets too small for the people locked in are left out. */
  private void addRungs(Stream<Double> budgets) {
    BestKnown fresh =
        new BestKnown(BestKnown.withGoal(question, new Goal.SpendBudget(question.lockedCost())));
    budgets
        .distinct()
        .filter(budget -> question.spendable(budget) >= 0)
        .forEach(budget -> rungs.add(new BestKnown(fresh, budget)));
    if (rungs.isEmpty()) {
      throw new BadInputException(
          "The people locked in cost more than any of the budgets. Give larger budgets.");
    }
  }

  private void enter(CurveSearch curve, Schedule schedule) {
    double work = 0;
    for (BestKnown rung : coarseToFine()) {
      if (work > GRACE && schedule.isOver()) {
        return;
      }
      work += rung.size();
      rung.take(curve.seeds(budget(rung)));
      rung.tighten(curve.bound(budget(rung)));
    }
  }

  /** So that the whole curve has its shape early, and flat stretches are skipped. */
  private List<BestKnown> coarseToFine() {
    return IntStream.range(0, rungs.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> -Integer.numberOfTrailingZeros(index)))
        .map(rungs::get)
        .toList();
  }

  private void passResultsOn() {
    for (int index = rungs.size() - 1; index > 0; index--) {
      rungs.get(index - 1).tighten(rungs.get(index));
      if (gain(index) > 0) {
        rungs.get(index - 1).share(rungs.get(index));
      }
    }
    for (int index = 1; index < rungs.size(); index++) {
      rungs.get(index).share(rungs.get(index - 1));
    }
  }

  private static double budget(BestKnown rung) {
    return ((Goal.SpendBudget) rung.question().goal()).budget();
  }

  private boolean tips(int index) {
    if (index == 0 || !rungs.get(index - 1).examined() || !rungs.get(index).examined()) {
      return false;
    }
    int last = rungs.size() - 1;
    double gain = gain(index);
    return gain > 1
        && gain >= TIPPING_SHARE * rungs.get(last).value()
        && (last == 1 || slope(index - 1, index) >= TIPPING_STEEPNESS * slope(0, last));
  }

  private double gain(int index) {
    return rungs.get(index).value() - rungs.get(index - 1).value();
  }

  private double slope(int from, int to) {
    return (rungs.get(to).value() - rungs.get(from).value())
        / (budget(rungs.get(to)) - budget(rungs.get(from)));
  }

  private Content present() {
    List<Table.Row> rows = new ArrayList<>();
    List<Point> curve = new ArrayList<>();
    List<Point> tipping = new ArrayList<>();
    for (int index = 0; index < rungs.size(); index++) {
      BestKnown rung = rungs.get(index);
      double budget = budget(rung);
      Table.Row row = rung.row("Budget " + Words.number(budget)).with(TIPPING, tips(index));
      rows.add(row.with(BUDGET, budget).with(GAIN, index == 0 ? 0 : gain(index)));
      if (rung.examined()) {
        curve.add(rung.point(budget, index));
      }
      if (tips(index)) {
        tipping.add(Point.at(budget, rung.value()).inRow(index));
      }
    }
    Table table =
        new Table(
            List.of(
                BUDGET,
                Table.ADOPTION,
                Table.STATUS,
                Table.GAP,
                Table.BOUND,
                GAIN,
                TIPPING,
                Table.SEEDS,
                Table.COST),
            rows);
    BestKnown last = rungs.get(rungs.size() - 1);
    List<Series> series = new ArrayList<>();
    series.add(new Series("Best plan", Series.Style.STEPS, 0, curve));
    if (!tipping.isEmpty()) {
      series.add(new Series("Tipping point", Series.Style.RINGS, 1, tipping));
    }
    double top = budget(last);
    boolean whole = rungs.stream().allMatch(rung -> budget(rung) % 1 == 0);
    Chart chart =
        new Chart(
            "Lasting adoption for each budget",
            whole ? Axis.counts("Budget", 0, top) : Axis.numbers("Budget", 0, top),
            Axis.counts("Lasting adopters", 0, last.convertible().size()),
            series);
    ObjectNode keys = Json.start();
    chosenBudgets.forEach(budget -> Json.settings(keys).withArrayProperty("values").add(budget));
    return new Content(
        summary(table, tipping),
        "For each budget we sought the seeds with the most long-term adoption. A tipping point is a"
            + " budget that adds more than one adopter, at least 5% of the most that any budget"
            + " converts, and at least 1.5 times as many for its money as the curve does on average.",
        table,
        chart,
        table.plans(),
        Optional.empty(),
        rungs.stream().allMatch(BestKnown::settled),
        keys);
  }

  private List<String> summary(Table table, List<Point> tipping) {
    BestKnown last = rungs.get(rungs.size() - 1);
    String tips =
        tipping.stream()
            .max(Comparator.comparingDouble(point -> gain(point.row())))
            .map(
                point ->
                    "%s %stipping point is at a budget of %s, where adoption rises from %s to %s."
                        .formatted(
                            rungs.stream().allMatch(BestKnown::settled)
                                ? "The"
                                : "Among the plans found, the",
                            tipping.size() == 1 ? "" : "largest ",
                            Words.number(point.x()),
                            Words.rounded(rungs.get(point.row() - 1).value()),
                            Words.rounded(point.y())))
            .orElse("No tipping point was found.");
    long skipped = rungs.stream().filter(rung -> !rung.examined()).count();
    return List.of(
        question.subsidy().isTemporary()
            ? ""
            : "Seeds are subsidized " + Sentences.duration(question.subsidy()) + ".",
        "A budget of %s converts %s of %s."
            .formatted(
                Words.number(budget(last)),
                Words.rounded(last.value()),
                Words.people(question.population().size())),
        tips,
        step > 1 ? "The budgets rise in wide steps, since there would be over 1,000 of them." : "",
        question.goal().equals(Goal.CONVERT_EVERYONE)
            ? ""
            : "The budget or deadline that was set plays no part in this study.",
        table.proof(),
        skipped == 0
            ? ""
            : "There was no time to search at %s, which the chart leaves out."
                .formatted(Words.count(skipped, "budget", "budgets")));
  }
}
