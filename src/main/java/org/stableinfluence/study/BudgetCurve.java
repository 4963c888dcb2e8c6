package org.stableinfluence.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/** The most lasting adoption for each budget, from nothing to what converts everyone. */
final class BudgetCurve {
  private static final Table.Column BUDGET = Table.Column.number("budget", "Budget");
  private static final Table.Column GAIN = Table.Column.number("gain", "Gain");
  private static final Table.Column TIPPING = Table.Column.text("tippingPoint", "Tipping point");

  /** A curve that would have more points than this takes wider steps instead. */
  private static final int MAX_UNIT_STEPS = 1000;

  private static final int WIDE_STEPS = 50;

  /** A tipping point gains at least this share of the most that any budget converts. */
  private static final double TIPPING_SHARE = 0.05;

  /** It also gains this many times as much for its money as the curve does on average. */
  private static final double TIPPING_STEEPNESS = 1.5;

  private final Question question;
  private final List<Double> chosenBudgets;

  /** Whether the rungs got their plans from searches of single components. */
  private boolean combined;

  BudgetCurve(Question question, List<Double> chosenBudgets) {
    this.question = question;
    this.chosenBudgets = chosenBudgets;
  }

  Content run(Stage stage) {
    List<Inquiry> rungs;
    if (chosenBudgets.isEmpty()) {
      rungs = untilEveryoneConverts(stage);
    } else {
      BudgetLadder ladder = new BudgetLadder(question, chosenBudgets);
      if (ladder.rungs().isEmpty()) {
        throw new BadInputException(
            "The people locked in cost more than any of the budgets. Give larger budgets.");
      }
      climb(stage, List.of(ladder));
      rungs = ladder.rungs();
    }
    return present(rungs);
  }

  private List<Inquiry> untilEveryoneConverts(Stage stage) {
    Population population = question.population();
    // The curve ends when everyone is converted who can be without those locked out.
    Question unlimited =
        new Question(
            population.withEligible(question.candidates()),
            question.subsidy(),
            Goal.CONVERT_EVERYONE,
            question.lockedIn(),
            Group.NOBODY);
    Inquiry summit = new Inquiry(unlimited);
    stage.next(0.25).settle("Converting everyone", List.of(summit));
    double top = Math.max(0, Math.ceil(summit.value() - Population.TOLERANCE));
    double step = top <= MAX_UNIT_STEPS ? 1 : Math.ceil(top / WIDE_STEPS);
    BudgetLadder ladder = new BudgetLadder(question, budgets(top, step));
    ladder.offer(summit.seeds());
    boolean wholeCosts =
        question.candidates().stream().allMatch(person -> population.cost(person) % 1 == 0);
    List<Part> parts =
        step == 1 && wholeCosts && !stage.isOver() ? Part.components(question) : List.of();
    if (parts.size() > 1) {
      combine(stage, parts, summit.seeds(), ladder);
    } else {
      climb(stage, List.of(ladder));
    }
    // A search under a budget may have converted everyone for less than an unproved summit.
    List<Inquiry> rungs = ladder.rungs();
    int end = rungs.size();
    while (end > 1 && summit.valueOf(rungs.get(end - 2).seeds()).isPresent()) {
      end--;
    }
    return rungs.subList(0, end);
  }

  private static List<Double> budgets(double top, double step) {
    return IntStream.rangeClosed(0, (int) Math.ceil(top / step))
        .mapToObj(index -> Math.min(top, index * step))
        .toList();
  }

  private static void climb(Stage stage, List<BudgetLadder> ladders) {
    List<Stage.Job> jobs = new ArrayList<>();
    Stage sketching = stage.next(0.4);
    for (BudgetLadder ladder : ladders) {
      Descent.run(ladder, sketching);
      jobs.addAll(ladder.jobs());
    }
    stage.next(1).settle("Proving budgets", jobs);
  }

  /** Solves each component once per budget of its own. With whole costs, no division is missed. */
  private void combine(Stage stage, List<Part> parts, Group everyone, BudgetLadder whole) {
    int top = (int) BudgetLadder.budget(whole.rungs().get(whole.rungs().size() - 1));
    List<BudgetLadder> ladders = new ArrayList<>();
    for (Part part : parts) {
      Group seeds = part.inward(everyone);
      double enough = part.question().population().cost(seeds);
      Inquiry last =
          new Inquiry(BudgetLadder.withGoal(part.question(), new Goal.SpendBudget(enough)));
      last.offer(seeds);
      // Where people alternate, more money may still buy adoption once all convertible ones last.
      BudgetLadder ladder =
          new BudgetLadder(part.question(), budgets(last.settled() ? enough : top, 1));
      ladder.offer(seeds);
      ladders.add(ladder);
    }
    climb(stage, ladders);
    Knapsack plans = new Knapsack(ladders, top, Inquiry::value);
    Knapsack bounds = new Knapsack(ladders, top, Inquiry::bound);
    for (Inquiry rung : whole.rungs()) {
      int budget = (int) BudgetLadder.budget(rung);
      rung.offer(plans.seeds(budget, parts));
      rung.tighten(bounds.total(budget));
    }
    whole.passResultsOn();
    combined = ladders.stream().flatMap(each -> each.rungs().stream()).allMatch(Inquiry::examined);
  }

  private boolean tips(List<Inquiry> rungs, int index) {
    if (index == 0 || !examined(rungs.get(index - 1)) || !examined(rungs.get(index))) {
      return false;
    }
    int last = rungs.size() - 1;
    double gain = gain(rungs, index);
    return gain > 1
        && gain >= TIPPING_SHARE * rungs.get(last).value()
        && (last == 1
            || slope(rungs, index - 1, index) >= TIPPING_STEEPNESS * slope(rungs, 0, last));
  }

  private boolean examined(Inquiry rung) {
    return combined || rung.examined();
  }

  private static double gain(List<Inquiry> rungs, int index) {
    return rungs.get(index).value() - rungs.get(index - 1).value();
  }

  private static double slope(List<Inquiry> rungs, int from, int to) {
    return (rungs.get(to).value() - rungs.get(from).value())
        / (BudgetLadder.budget(rungs.get(to)) - BudgetLadder.budget(rungs.get(from)));
  }

  private Content present(List<Inquiry> rungs) {
    List<Table.Row> rows = new ArrayList<>();
    List<Point> curve = new ArrayList<>();
    List<Point> tipping = new ArrayList<>();
    for (int index = 0; index < rungs.size(); index++) {
      Inquiry rung = rungs.get(index);
      double budget = BudgetLadder.budget(rung);
      Table.Row row = rung.row("Budget " + Words.number(budget)).with(TIPPING, tips(rungs, index));
      rows.add(row.with(BUDGET, budget).with(GAIN, index == 0 ? 0 : gain(rungs, index)));
      if (examined(rung)) {
        curve.add(rung.point(budget, index));
      }
      if (tips(rungs, index)) {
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
    Inquiry last = rungs.get(rungs.size() - 1);
    List<Series> series = new ArrayList<>();
    series.add(new Series("Best plan", Series.Style.STEPS, 0, curve));
    if (!tipping.isEmpty()) {
      series.add(new Series("Tipping point", Series.Style.RINGS, 1, tipping));
    }
    double top = BudgetLadder.budget(last);
    boolean whole = rungs.stream().allMatch(rung -> BudgetLadder.budget(rung) % 1 == 0);
    Chart chart =
        new Chart(
            "Lasting adoption for each budget",
            whole ? Axis.counts("Budget", 0, top) : Axis.numbers("Budget", 0, top),
            Axis.counts("Lasting adopters", 0, last.convertible().size()),
            series);
    return new Content(
        summary(rungs, tipping),
        "For each budget we sought the seeds with the most long-term adoption. A tipping point is a"
            + " budget that adds more than one adopter, at least 5% of the most that any budget"
            + " converts, and at least 1.5 times as many for its money as the curve does on average.",
        table,
        chart,
        table.plans(),
        Optional.empty(),
        Inquiry.allSettled(rungs),
        json -> {
          if (!chosenBudgets.isEmpty()) {
            chosenBudgets.forEach(Json.settings(json).putArray("values")::add);
          }
        });
  }

  private List<String> summary(List<Inquiry> rungs, List<Point> tipping) {
    Inquiry last = rungs.get(rungs.size() - 1);
    String tips =
        tipping.stream()
            .max(Comparator.comparingDouble(point -> gain(rungs, point.row())))
            .map(
                point ->
                    "%s %stipping point is at a budget of %s, where adoption rises from %s to %s."
                        .formatted(
                            Inquiry.allSettled(rungs) ? "The" : "Among the plans found, the",
                            tipping.size() == 1 ? "" : "largest ",
                            Words.number(point.x()),
                            Table.rounded(rungs.get(point.row() - 1).value()),
                            Table.rounded(point.y())))
            .orElse("No tipping point was found.");
    long skipped = rungs.stream().filter(rung -> !examined(rung)).count();
    boolean wide = chosenBudgets.isEmpty() && BudgetLadder.budget(last) > MAX_UNIT_STEPS;
    return List.of(
        Wording.duration(question.subsidy()),
        "A budget of %s converts %s of %s."
            .formatted(
                Words.number(BudgetLadder.budget(last)),
                Table.rounded(last.value()),
                Words.people(question.population().size())),
        tips,
        wide ? "The budgets rise in wide steps, since there would be over 1,000 of them." : "",
        question.goal().equals(Goal.CONVERT_EVERYONE)
            ? ""
            : "The budget or deadline that was set plays no part in this study.",
        Wording.proof(rungs),
        skipped == 0
            ? ""
            : "There was no time to search at %s, which the chart leaves out."
                .formatted(Words.count(skipped, "budget", "budgets")));
  }
}
