package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.study.Table.Column;
import org.stableinfluence.study.sampling.Sample;
import org.stableinfluence.study.sampling.SeedPicker;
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
  private static final int CLUSTER_SIZE = Family.CLUSTERS.defaultSize();
  private static final int PEOPLE = Recipe.DEFAULT_COUNT * CLUSTER_SIZE;

  private static final Column P = Column.number("p", "p");
  private static final Column NETWORK = Column.number("network", "Network");
  private static final Column CLUSTERING = Column.number("clustering", "C");
  private static final Column PATH = Column.number("meanPathLength", "L");
  private static final Column ALPHA = Column.number("alpha", "Alpha");
  private static final Column DEADLINE = Column.number("deadline", "Deadline");
  private static final Column PREDICTED = Column.number("alphaTimesN", "α × n");
  private static final Column RANDOM = Column.number("randomMean", "Random sets");

  /** A study that needs it may take this many times its fair share of the time left. */
  private static final double LEEWAY = 4;

  /** One network at one alpha, with a plan for no deadline and then for each from step 1 on. */
  private record Case(
      Generated generated, int number, List<Plan> plans, Sample random, Sample success) {
    double p() {
      return generated.recipe().p();
    }

    Plan best() {
      return plans.get(0);
    }

    double alpha() {
      return best().question().population().alpha(0);
    }

    double predicted() {
      return Math.rint(alpha() * PEOPLE * 1e9) / 1e9;
    }
  }

  private final List<Double> rewiring;
  private final Effort effort;
  private final List<Case> cases = new ArrayList<>();
  private final List<Table.Row> rows = new ArrayList<>();
  private final long start = System.nanoTime();
  private int studies;

  /**
   * Runs both experiments. The three networks for each p have the effort's random seed and the two
   * that follow it.
   */
  public PaperExperiments(List<Double> rewiring, Effort effort, StudyMonitor monitor) {
    this.rewiring = rewiring.stream().distinct().sorted().toList();
    this.effort = effort;
    SplittableRandom random = new SplittableRandom(effort.randomSeed());
    for (double p : this.rewiring) {
      for (int number = 0; number < NETWORKS; number++) {
        addCases(p, number, random, monitor);
      }
    }
  }

  private void addCases(double p, int number, SplittableRandom random, StudyMonitor monitor) {
    long randomSeed = effort.randomSeed() + number;
    Generated generated =
        new Recipe(Family.CLUSTERS, CLUSTER_SIZE, Recipe.DEFAULT_COUNT, p, randomSeed).generate();
    List<Table> tables =
        IntStream.rangeClosed(0, LAST_DEADLINE)
            .mapToObj(deadline -> seedsNeeded(generated, deadline, monitor))
            .toList();
    for (int index = 0; index < tables.get(0).rows().size(); index++) {
      Case each = new Case(generated, number, new ArrayList<>(), new Sample(), new Sample());
      cases.add(each);
      for (Table table : tables) {
        Table.Row row = table.rows().get(index);
        each.plans().add(row.plan().flatMap(Proposal::plan).orElseThrow());
        rows.add(
            row.with(P, each.p())
                .with(NETWORK, number + 1)
                .with(CLUSTERING, generated.structure().clustering())
                .with(PATH, generated.structure().meanPathLength()));
        if (each.plans().size() > 1) {
          row.with(DEADLINE, each.plans().size() - 1);
        } else {
          drawRandomSets(each, random);
          row.with(RANDOM, each.random().mean()).with(Table.SUCCESS, each.success().mean());
        }
      }
    }
  }

  /** A deadline of 0 stands for none. */
  private Table seedsNeeded(Generated generated, int deadline, StudyMonitor monitor) {
    int all = rewiring.size() * NETWORKS * (LAST_DEADLINE + 1);
    monitor.progress((double) studies / all, "Proving curves: " + studies + " of " + all);
    double left = effort.timeLimit() - (System.nanoTime() - start) / 1e9;
    Effort share =
        effort.withTimeLimit(Math.max(1e-3, left * Math.min(1, LEEWAY / (all - studies++))));
    Goal goal =
        new Goal.ConvertEveryone(deadline == 0 ? OptionalInt.empty() : OptionalInt.of(deadline));
    Question question = new Question(generated.population(), Subsidy.TEMPORARY, goal);
    StudyMonitor quiet =
        new StudyMonitor() {
          @Override
          public boolean cancelled() {
            return monitor.cancelled();
          }
        };
    return new Study(StudyKind.SEEDS_NEEDED, question, Group.NOBODY, StudyOptions.DEFAULT, share)
        .run(quiet)
        .table();
  }

  private static void drawRandomSets(Case each, SplittableRandom random) {
    Question question = each.best().question();
    SeedPicker picker = new SeedPicker(question, each.best().seeds());
    for (int set = 0; set < RANDOM_SETS; set++) {
      Outcome outcome =
          Outcome.of(question.population(), question.subsidy(), picker.atRandom(random.split()));
      each.random().add(outcome.longTermAdoption());
      each.success().add(outcome.convertsEveryone() ? 1 : 0);
    }
  }

  private List<Double> alphas() {
    return cases.stream().map(Case::alpha).distinct().toList();
  }

  private List<Case> where(Predicate<Case> test) {
    return cases.stream().filter(test).toList();
  }

  /** A line for each alpha and each deadline, between an opening and a closing one. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s networks of %s people (p = %s), with %s random sets at each point. Without a network, the seeds needed would be α × n: the threshold times the number of people."
            .formatted(
                NETWORKS * rewiring.size(),
                PEOPLE,
                Words.list(rewiring.stream().map(Words::number).toList()),
                RANDOM_SETS));
    for (double alpha : alphas()) {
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
                  Words.rounded(mean(some, Case::random)),
                  Words.percent(mean(some, Case::success))));
    }
    for (int deadline : IntStream.rangeClosed(1, LAST_DEADLINE).toArray()) {
      lines.add(
          "With a deadline of step %s, the seeds are more than α × n at %s of %s points, and under half of it at %s."
              .formatted(
                  deadline,
                  where(each -> each.plans().get(deadline).value() > each.predicted()).size(),
                  cases.size(),
                  where(each -> each.plans().get(deadline).value() < each.predicted() / 2).size()));
    }
    lines.add(table().proof());
    return lines;
  }

  private static double mean(List<Case> some, Function<Case, Sample> sample) {
    return some.stream().map(sample).mapToDouble(Sample::mean).average().orElse(0);
  }

  public Table table() {
    return new Table(
        List.of(
            P,
            NETWORK,
            CLUSTERING,
            PATH,
            ALPHA,
            DEADLINE,
            Table.SEEDS,
            PREDICTED,
            Table.STATUS,
            Table.BOUND,
            Table.GAP,
            Table.ADOPTION,
            RANDOM,
            Table.SUCCESS),
        rows);
  }

  /** The answer for scripts. */
  public ObjectNode json() {
    ObjectNode json = Json.start();
    json.put("summary", String.join(" ", summary()));
    json.put(
        "complete",
        cases.stream().flatMap(each -> each.plans().stream()).allMatch(Plan::isOptimal));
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

  private Figure figure(String measure, Function<Double, List<Series>> series) {
    Axis x = Axis.numbers("Threshold (α)", 0.07, 0.93);
    Axis y = Axis.counts(measure, 0, PEOPLE);
    return new Figure(
        rewiring.stream()
            .map(p -> new Chart("p = " + Words.number(p), x, y, series.apply(p)))
            .toList());
  }

  private List<Series> seedSeries(double p) {
    List<Series> series = new ArrayList<>();
    for (int number = 0; number < NETWORKS; number++) {
      List<Case> line = ofNetwork(p, number);
      String name =
          "C %s, L %s"
              .formatted(
                  twoDecimals(line.get(0).generated().structure().clustering()),
                  twoDecimals(line.get(0).generated().structure().meanPathLength()));
      List<Point> points =
          line.stream()
              .map(
                  each -> Point.at(place(each), each.best().value()).boundedBy(each.best().bound()))
              .toList();
      series.add(new Series(name, Series.Style.LINE, number, points));
    }
    series.add(reference("Without a network (α × n)", Series.Style.DASHED, 1));
    series.add(reference("Half of that", Series.Style.DOTTED, 0.5));
    return series;
  }

  private Series reference(String name, Series.Style style, double factor) {
    List<Point> points =
        alphas().stream().map(alpha -> Point.at(alpha, factor * alpha * PEOPLE)).toList();
    return new Series(name, style, Series.GREY, points);
  }

  private List<Series> randomSeries(double p) {
    List<Series> series = new ArrayList<>();
    for (int number = 0; number < NETWORKS; number++) {
      List<Case> line = ofNetwork(p, number);
      List<Point> draws = new ArrayList<>();
      List<Point> means = new ArrayList<>();
      for (Case each : line) {
        draws.addAll(each.random().cloud(place(each), 0.007));
        double mean = each.random().mean();
        means.add(new Point(place(each), mean, mean, mean, !each.best().isOptimal(), Point.NO_ROW));
      }
      series.add(number, new Series("", Series.Style.CLOUD, number, draws));
      series.add(new Series("Network " + (number + 1), Series.Style.LINE, number, means));
    }
    return series;
  }

  private List<Case> ofNetwork(double p, int number) {
    return where(each -> each.p() == p && each.number() == number);
  }

  /** The networks stand a little apart, so that equal values do not hide one another. */
  private static double place(Case each) {
    return each.alpha() + 0.015 * (each.number() - 1);
  }

  private static String twoDecimals(double value) {
    return Words.number(Math.rint(value * 100) / 100);
  }
}
