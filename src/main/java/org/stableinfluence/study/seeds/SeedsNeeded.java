package org.stableinfluence.study.seeds;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.Table.Column;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.text.Words;

/** The least subsidy that converts everyone, beside the alpha x n of the model without network. */
public final class SeedsNeeded {
  private static final List<Double> ALPHAS =
      IntStream.rangeClosed(1, 9).mapToObj(tenths -> tenths / 10.0).toList();
  private static final Column PREDICTED = Column.number("alphaTimesN", "α × n");

  private static final List<Double> STEPS = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0);
  private static final Column CONVERTIBLE = Column.number("convertible", "Convertible");

  /** The value that stands for a temporary subsidy, or for no deadline. */
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** A value of the quantity that varies. It has no best plan if none can meet it. */
  private record Setting(double value, Question question, Optional<BestKnown> best) {}

  private final Question base;
  private final Against against;
  private final List<Double> values;
  private final List<Setting> settings = new ArrayList<>();

  public SeedsNeeded(Study study) {
    base = study.question();
    StudyOptions options = study.options();
    against = options.against();
    List<Double> usual = against == Against.ALPHA ? ALPHAS : STEPS;
    values = options.values().isEmpty() ? usual : options.values();
    Stream<Double> last = against == Against.ALPHA ? Stream.of() : Stream.of(UNLIMITED);
    List<NoPlanException> refusals = new ArrayList<>();
    for (double value : Stream.concat(values.stream(), last).toList()) {
      Question question = questionAt(value);
      try {
        settings.add(new Setting(value, question, Optional.of(new BestKnown(question))));
      } catch (NoPlanException e) {
        refusals.add(e);
        settings.add(new Setting(value, question, Optional.empty()));
      }
    }
    if (refusals.size() == settings.size()) {
      throw refusals.get(refusals.size() - 1);
    }
  }

  private Question questionAt(double value) {
    Population population = base.population();
    Subsidy subsidy = base.subsidy();
    Goal goal = base.spendsBudget() ? Goal.CONVERT_EVERYONE : base.goal();
    if (against == Against.ALPHA) {
      if (value > 1) {
        throw new BadInputException(
            "One value of alpha is " + Numbers.plain(value) + ". Give shares from 0 to 1.");
      }
      Population given = population;
      population = given.withAlpha(p -> given.isIntransigent(p) ? given.alpha(p) : value);
    } else if (value != Math.rint(value)) {
      throw new BadInputException(
          "One %s is %s. Give whole numbers of steps."
              .formatted(against.keyword(), Numbers.plain(value)));
    } else {
      OptionalInt steps = value == UNLIMITED ? OptionalInt.empty() : OptionalInt.of((int) value);
      subsidy = against == Against.DURATION ? new Subsidy(steps) : subsidy;
      goal = against == Against.DEADLINE ? new Goal.ConvertEveryone(steps) : goal;
    }
    return new Question(population, subsidy, goal, base.lockedIn(), base.lockedOut());
  }

  /**
   * Seeds that meet a harder setting are tried on the easier one. A bound for the easier holds for
   * the harder, as long as the same people are to be converted.
   */
  private static void passResultsOn(List<BestKnown> chain, Schedule schedule) {
    for (int index = chain.size() - 1; index > 0; index--) {
      chain.get(index - 1).borrow(chain.get(index), schedule);
    }
    for (int index = 1; index < chain.size(); index++) {
      BestKnown easier = chain.get(index - 1);
      if (easier.convertible().equals(chain.get(index).convertible())) {
        chain.get(index).tighten(easier);
      }
    }
  }

  public Content run(Schedule schedule) {
    List<BestKnown> easiestFirst = new ArrayList<>();
    settings.forEach(setting -> setting.best().ifPresent(easiestFirst::add));
    if (against != Against.ALPHA) {
      Collections.reverse(easiestFirst);
    }
    schedule.settle("Proving points", easiestFirst, () -> passResultsOn(easiestFirst, schedule));
    Column varied = Column.number(against.keyword(), heading());
    List<Table.Row> rows = new ArrayList<>();
    for (Setting setting : settings) {
      Table.Row row =
          setting
              .best()
              .map(found -> found.row(label(setting)).with(CONVERTIBLE, found.convertible().size()))
              .orElseGet(() -> new Table.Row().with(Table.STATUS, "impossible"))
              .with(PREDICTED, predicted(setting));
      rows.add(
          setting.value() == UNLIMITED
              ? row.explaining(varied, "no limit")
              : row.with(varied, setting.value()));
    }
    Table table =
        new Table(
            List.of(
                varied,
                Table.SEEDS,
                PREDICTED,
                Table.STATUS,
                Table.GAP,
                Table.BOUND,
                Table.COST,
                CONVERTIBLE),
            rows);
    ObjectNode keys = Json.start();
    values.forEach(Json.settings(keys).put("against", against.keyword()).putArray("values")::add);
    boolean settled = easiestFirst.stream().allMatch(BestKnown::settled);
    return new Content(
        summary(table), method(), table, chart(), table.plans(), Optional.empty(), settled, keys);
  }

  private String heading() {
    return switch (against) {
      case ALPHA -> "Alpha";
      case DURATION -> "Duration";
      case DEADLINE -> "Deadline";
    };
  }

  private String label(Setting setting) {
    if (setting.value() == UNLIMITED) {
      return against == Against.DURATION ? "Temporary subsidy" : "No deadline";
    }
    return heading() + " " + Words.number(setting.value());
  }

  /** Alpha x n, where alpha is the mean threshold of those who are not intransigent. */
  private static double predicted(Setting setting) {
    Population population = setting.question().population();
    double alpha =
        IntStream.range(0, population.size())
            .filter(person -> !population.isIntransigent(person))
            .mapToDouble(population::alpha)
            .sorted()
            .average()
            .orElse(1);
    return Math.rint(alpha * population.size() * 1e9) / 1e9;
  }

  private Chart chart() {
    Population population = base.population();
    int eligible = Math.max(1, population.eligible().size());
    double meanCost = population.cost(population.eligible()) / eligible;
    boolean unit = population.hasUnitCosts();
    double first = values.get(0);
    double last = values.get(values.size() - 1);
    List<Point> found = new ArrayList<>();
    List<Point> predicted = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (int row = 0; row < settings.size(); row++) {
      Setting setting = settings.get(row);
      if (setting.value() != UNLIMITED) {
        predicted.add(Point.at(setting.value(), predicted(setting) * (unit ? 1 : meanCost)));
      }
      if (setting.best().isPresent()) {
        BestKnown best = setting.best().get();
        if (setting.value() == UNLIMITED) {
          List<Point> level = List.of(Point.at(first, best.value()), Point.at(last, best.value()));
          String name = label(setting) + (best.settled() ? "" : " (not proved)");
          series.add(new Series(name, Series.Style.DOTTED, 0, level));
        } else {
          found.add(best.point(setting.value(), row));
        }
      }
    }
    String reference = unit ? "Without a network: α × n" : "α × n × mean cost";
    series.add(new Series(reference, Series.Style.DASHED, Series.GREY, predicted));
    series.add(new Series("Best plan", Series.Style.LINE, 0, found));
    return new Chart(
        "Seeds needed to convert everyone",
        against == Against.ALPHA
            ? Axis.numbers("Threshold (α)", first, last)
            : Axis.counts(heading() + " (steps)", first, last),
        unit ? Axis.counts("Seeds", 0, 1) : Axis.numbers("Cost of the seeds", 0, 0),
        series);
  }

  private List<String> summary(Table table) {
    List<Setting> met = settings.stream().filter(each -> each.best().isPresent()).toList();
    List<String> ends =
        Stream.of(met.get(0), met.get(met.size() - 1)).distinct().map(this::price).toList();
    int unmet = settings.size() - met.size();
    boolean sameTarget =
        met.stream().map(each -> each.best().orElseThrow().convertible()).distinct().count() == 1;
    return List.of(
        against == Against.DURATION || base.subsidy().isTemporary()
            ? ""
            : "Seeds are subsidized " + Sentences.duration(base.subsidy()) + ".",
        against != Against.DEADLINE
                && base.goal() instanceof Goal.ConvertEveryone goal
                && goal.deadline().isPresent()
            ? "The deadline is step " + goal.deadline().getAsInt() + "."
            : "",
        "Converting everyone who can be converted takes "
            + (ends.size() == 1 ? ends.get(0) : "from " + String.join(" to ", ends))
            + ".",
        "The seeds are fewer than α × n at %s of %s, and fewer than half of α × n at %s."
            .formatted(below(met, 1), Words.count(met.size(), "point", "points"), below(met, 0.5)),
        sameTarget ? "" : "Who can be converted differs from point to point; see the table.",
        unmet == 0 ? "" : "No plan is possible at " + Words.count(unmet, "point.", "points."),
        base.spendsBudget() ? "The budget plays no part in this study." : "",
        table.proof());
  }

  /** As "3 seeds (alpha 0.5)" or, when costs differ, "a cost of 4.5 (alpha 0.5)". */
  private String price(Setting setting) {
    double cost = setting.best().orElseThrow().value();
    String amount =
        base.population().hasUnitCosts()
            ? Words.count(cost, "seed", "seeds")
            : "a cost of " + Words.rounded(cost);
    return amount + " (" + label(setting).toLowerCase(Locale.ROOT) + ")";
  }

  private static String below(List<Setting> met, double factor) {
    long count =
        met.stream()
            .filter(each -> each.best().orElseThrow().seeds().size() < factor * predicted(each))
            .count();
    return count == 0 ? "none" : Long.toString(count);
  }

  private String method() {
    return "For each "
        + (against == Against.ALPHA
            ? "value of α, given to everyone who is not intransigent,"
            : against.keyword() + ",")
        + " we sought the cheapest seeds that convert every convertible person. The model without a"
        + " network predicts α × n seeds, where n is the number of people and α the mean threshold"
        + " of those who are not intransigent.";
  }
}
