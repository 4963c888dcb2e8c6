package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/**
 * Spencer and Howarth's two experiments on 5 rewired clusters of 6: the seeds that convert everyone
 * as alpha rises, with and without a deadline, and what random sets of as many seeds convert.
 */
public final class PaperExperiments {
  public static final List<Double> USUAL_P = List.of(0.1, 0.3, 0.5, 0.7);

  private static final int NETWORKS = 3;
  private static final int RANDOM_SETS = 10;
  private static final int LAST_DEADLINE = 3;
  private static final int PEOPLE = Recipe.DEFAULT_COUNT * Family.CLUSTERS.defaultSize();

  private static final Table.Column P = Table.Column.number("p", "p");
  private static final Table.Column NETWORK = Table.Column.number("network", "Network");
  private static final Table.Column CLUSTERING = Table.Column.number("clustering", "C");
  private static final Table.Column PATH = Table.Column.number("meanPathLength", "L");
  private static final Table.Column ALPHA = Table.Column.number("alpha", "Alpha");
  private static final Table.Column DEADLINE = Table.Column.number("deadline", "Deadline");
  private static final Table.Column RANDOM = Table.Column.number("randomMean", "Random sets");

  /**
   * One network at one alpha.
   *
   * @param hurried for each deadline from step 1 on
   */
  private record Case(
      Generated generated,
      int number,
      double alpha,
      Inquiry best,
      List<Inquiry> hurried,
      Sample random,
      Sample success) {
    double p() {
      return generated.recipe().p();
    }

    double predicted() {
      return Math.rint(alpha * PEOPLE * 1e9) / 1e9;
    }
  }

  private final List<Double> rewiring;
  private final Effort effort;
  private final List<Case> cases = new ArrayList<>();

  /**
   * Runs both experiments. The three networks for each p have the effort's random seed and the two
   * that follow it.
   */
  public PaperExperiments(List<Double> rewiring, Effort effort, StudyMonitor monitor) {
    this.rewiring = rewiring.stream().distinct().sorted().toList();
    this.effort = effort;
    Stage stage = Stage.whole(effort, monitor);
    List<Stage.Job> jobs = new ArrayList<>();
    for (double p : this.rewiring) {
      for (int number = 0; number < NETWORKS; number++) {
        jobs.addAll(addCases(p, number));
      }
    }
    stage.settle("Proving points", jobs);
    SplittableRandom random = new SplittableRandom(effort.randomSeed());
    for (Case each : cases) {
      SeedPicker picker = new SeedPicker(each.best().question(), each.best().value());
      for (int set = 0; set < RANDOM_SETS; set++) {
        Outcome outcome = each.best().replay(picker.atRandom(random.split()));
        each.random().add(outcome.longTermAdoption());
        each.success().add(outcome.convertsEveryone() ? 1 : 0);
      }
    }
  }

  private List<Stage.Job> addCases(double p, int number) {
    Family family = Family.CLUSTERS;
    long randomSeed = effort.randomSeed() + number;
    Generated generated =
        new Recipe(family, family.defaultSize(), Recipe.DEFAULT_COUNT, p, randomSeed).generate();
    List<SeedsNeeded> series = new ArrayList<>();
    for (int deadline = 0; deadline <= LAST_DEADLINE; deadline++) {
      Goal goal =
          deadline == 0
              ? Goal.CONVERT_EVERYONE
              : new Goal.ConvertEveryone(OptionalInt.of(deadline));
      Question question = new Question(generated.population(), Subsidy.TEMPORARY, goal);
      series.add(new SeedsNeeded(question, StudyOptions.DEFAULT));
    }
    for (double alpha : SeedsNeeded.ALPHAS) {
      int index = SeedsNeeded.ALPHAS.indexOf(alpha);
      List<Inquiry> all = series.stream().map(each -> each.inquiries().get(index)).toList();
      List<Inquiry> hurried = all.subList(1, all.size());
      cases.add(
          new Case(generated, number, alpha, all.get(0), hurried, new Sample(), new Sample()));
    }
    return series.stream().flatMap(each -> each.jobs().stream()).toList();
  }

  private List<Inquiry> inquiries() {
    return cases.stream()
        .flatMap(each -> Stream.concat(Stream.of(each.best()), each.hurried().stream()))
        .toList();
  }

  private List<Case> where(Predicate<Case> test) {
    return cases.stream().filter(test).toList();
  }

  /** A line for each alpha and each deadline, between an opening and a closing one. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s networks of %s people (p = %s), with %s random sets at each point."
            .formatted(
                NETWORKS * rewiring.size(),
                PEOPLE,
                Words.list(rewiring.stream().map(Words::number).toList()),
                RANDOM_SETS));
    for (double alpha : SeedsNeeded.ALPHAS) {
      List<Case> some = where(each -> each.alpha() == alpha);
      double predicted = some.get(0).predicted();
      double[] seeds = some.stream().mapToDouble(each -> each.best().value()).sorted().toArray();
      lines.add(
          "Alpha %s: %s to %s seeds, under half of α × n = %s in %s of %s; random sets convert %s on average, and %s convert everyone."
              .formatted(
                  Words.number(alpha),
                  Words.number(seeds[0]),
                  Words.number(seeds[seeds.length - 1]),
                  Words.number(predicted),
                  some.stream().filter(each -> each.best().value() < predicted / 2).count(),
                  some.size(),
                  Table.rounded(mean(some, Case::random)),
                  Words.percent(mean(some, Case::success))));
    }
    for (int deadline = 1; deadline <= LAST_DEADLINE; deadline++) {
      int index = deadline - 1;
      lines.add(
          "With a deadline of step %s, the seeds are more than α × n at %s of %s points, and under half of it at %s."
              .formatted(
                  deadline,
                  where(each -> each.hurried().get(index).value() > each.predicted()).size(),
                  cases.size(),
                  where(each -> each.hurried().get(index).value() < each.predicted() / 2).size()));
    }
    lines.add(Wording.proof(inquiries()));
    return lines;
  }

  private static double mean(List<Case> some, Function<Case, Sample> sample) {
    return some.stream().map(sample).mapToDouble(Sample::mean).average().orElse(0);
  }

  public Table table() {
    List<Table.Row> rows = new ArrayList<>();
    for (Case each : cases) {
      rows.add(
          row(each, each.best())
              .with(RANDOM, each.random().mean())
              .with(Targeting.SUCCESS, each.success().mean()));
      for (int deadline = 1; deadline <= LAST_DEADLINE; deadline++) {
        rows.add(row(each, each.hurried().get(deadline - 1)).with(DEADLINE, deadline));
      }
    }
    return new Table(
        List.of(
            P,
            NETWORK,
            CLUSTERING,
            PATH,
            ALPHA,
            DEADLINE,
            Table.SEEDS,
            SeedsNeeded.PREDICTED,
            Table.STATUS,
            Table.BOUND,
            Table.GAP,
            Table.ADOPTION,
            RANDOM,
            Targeting.SUCCESS),
        rows);
  }

  private static Table.Row row(Case each, Inquiry point) {
    return point
        .row(each.generated().recipe().title())
        .with(P, each.p())
        .with(NETWORK, each.number() + 1)
        .with(CLUSTERING, each.generated().structure().clustering())
        .with(PATH, each.generated().structure().meanPathLength())
        .with(ALPHA, each.alpha())
        .with(SeedsNeeded.PREDICTED, each.predicted());
  }

  /** The answer for scripts. */
  public ObjectNode json() {
    ObjectNode json = Json.start();
    json.put("summary", String.join(" ", summary()));
    json.put("complete", Inquiry.allSettled(inquiries()));
    json.set("points", table().json());
    rewiring.forEach(Json.settings(json).putArray("p")::add);
    Json.putEffort(Json.settings(json), effort);
    return json;
  }

  /** The first experiment, with a panel for each p. */
  public Figure seedsNeeded() {
    return figure("Seeds that convert everyone", this::seedSeries);
  }

  /** The second experiment, with a panel for each p. */
  public Figure targeting() {
    return figure("Converted by random sets", this::randomSeries);
  }

  private Figure figure(String measure, Function<List<Case>, List<Series>> series) {
    return new Figure(
        rewiring.stream()
            .map(
                p ->
                    new Chart(
                        "p = " + Words.number(p),
                        Axis.numbers("Threshold (α)", 0.07, 0.93),
                        Axis.counts(measure, 0, PEOPLE),
                        series.apply(where(each -> each.p() == p))))
            .toList());
  }

  private List<Series> seedSeries(List<Case> panel) {
    List<Series> series = new ArrayList<>();
    for (int number = 0; number < NETWORKS; number++) {
      List<Case> line = ofNetwork(panel, number);
      String name =
          "C %s, L %s"
              .formatted(
                  twoDecimals(line.get(0).generated().structure().clustering()),
                  twoDecimals(line.get(0).generated().structure().meanPathLength()));
      List<Point> points =
          line.stream().map(each -> each.best().point(place(each), Point.NO_ROW)).toList();
      series.add(new Series(name, Series.Style.LINE, number, points));
    }
    series.add(reference("α × n", Series.Style.DASHED, 1));
    series.add(reference("Half of that", Series.Style.DOTTED, 0.5));
    return series;
  }

  private static Series reference(String name, Series.Style style, double factor) {
    List<Point> points =
        SeedsNeeded.ALPHAS.stream().map(alpha -> Point.at(alpha, factor * alpha * PEOPLE)).toList();
    return new Series(name, style, Series.GREY, points);
  }

  private List<Series> randomSeries(List<Case> panel) {
    List<Series> series = new ArrayList<>();
    for (int number = 0; number < NETWORKS; number++) {
      List<Case> line = ofNetwork(panel, number);
      List<Point> draws = new ArrayList<>();
      List<Point> means = new ArrayList<>();
      for (Case each : line) {
        draws.addAll(each.random().cloud(place(each), 0.007));
        double mean = each.random().mean();
        means.add(new Point(place(each), mean, mean, mean, !each.best().settled(), Point.NO_ROW));
      }
      series.add(number, new Series("", Series.Style.CLOUD, number, draws));
      series.add(new Series("Network " + (number + 1), Series.Style.LINE, number, means));
    }
    return series;
  }

  private static List<Case> ofNetwork(List<Case> panel, int number) {
    return panel.stream().filter(each -> each.number() == number).toList();
  }

  /** The networks stand a little apart, so that equal values do not hide one another. */
  private static double place(Case each) {
    return each.alpha() + 0.015 * (each.number() - 1);
  }

  private static String twoDecimals(double value) {
    return Words.number(Math.rint(value * 100) / 100);
  }
}
