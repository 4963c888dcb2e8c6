package org.stableinfluence.study;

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
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.text.Words;

/** The least subsidy that converts everyone, beside the alpha x n of the model without network. */
final class SeedsNeeded {
  static final List<Double> ALPHAS =
      IntStream.rangeClosed(1, 9).mapToObj(tenths -> tenths / 10.0).toList();
  static final Table.Column PREDICTED = Table.Column.number("alphaTimesN", "α × n");

  private static final List<Double> STEPS = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0);
  private static final Table.Column CONVERTIBLE = Table.Column.number("convertible", "Convertible");

  /** The value that stands for a temporary subsidy, or for no deadline. */
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** A value of the quantity that varies. It has no inquiry if no plan can meet it. */
  private record Setting(double value, Question question, Optional<Inquiry> inquiry) {}

  private final Question base;
  private final Against against;
  private final List<Double> values;
  private final List<Setting> settings = new ArrayList<>();

  SeedsNeeded(Question base, StudyOptions options) {
    this.base = base;
    against = options.against();
    List<Double> usual = against == Against.ALPHA ? ALPHAS : STEPS;
    values = options.values().isEmpty() ? usual : options.values();
    Stream<Double> last = against == Against.ALPHA ? Stream.of() : Stream.of(UNLIMITED);
    List<NoPlanException> refusals = new ArrayList<>();
    for (double value : Stream.concat(values.stream(), last).toList()) {
      Question question = questionAt(value);
      try {
        settings.add(new Setting(value, question, Optional.of(new Inquiry(question))));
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
    Goal goal = base.goal() instanceof Goal.SpendBudget ? Goal.CONVERT_EVERYONE : base.goal();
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

  /** From the lowest value of the quantity up. */
  List<Inquiry> inquiries() {
    return settings.stream().flatMap(setting -> setting.inquiry().stream()).toList();
  }

  private List<Inquiry> easiestFirst() {
    List<Inquiry> chain = new ArrayList<>(inquiries());
    if (against != Against.ALPHA) {
      Collections.reverse(chain);
    }
    return chain;
  }

  /**
   * Seeds that meet a harder setting are tried on the easier one. A bound for the easier holds for
   * the harder, as long as the same people are to be converted.
   */
  private void passResultsOn() {
    List<Inquiry> chain = easiestFirst();
    for (int index = chain.size() - 1; index > 0; index--) {
      if (chain.get(index).value() <= chain.get(index - 1).value()) {
        chain.get(index - 1).offer(chain.get(index).seeds());
      }
    }
    for (int index = 1; index < chain.size(); index++) {
      Inquiry easier = chain.get(index - 1);
      if (easier.bound() > 0 && easier.convertible().equals(chain.get(index).convertible())) {
        chain.get(index).tighten(easier.bound());
      }
    }
  }

  List<Stage.Job> jobs() {
    return easiestFirst().stream().map(point -> point.followedBy(this::passResultsOn)).toList();
  }

  Content run(Stage stage) {
    stage.settle("Proving points", jobs());
    Table.Column varied = Table.Column.number(against.keyword(), heading());
    List<Table.Row> rows = new ArrayList<>();
    for (Setting setting : settings) {
      Table.Row row =
          setting
              .inquiry()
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
    return new Content(
        summary(),
        method(),
        table,
        chart(),
        table.plans(),
        Optional.empty(),
        Inquiry.allSettled(inquiries()),
        json -> {
          Json.settings(json).put("against", against.keyword());
          values.forEach(Json.settings(json).putArray("values")::add);
        });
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
      if (setting.inquiry().isPresent()) {
        Inquiry inquiry = setting.inquiry().get();
        if (setting.value() == UNLIMITED) {
          List<Point> level =
              List.of(Point.at(first, inquiry.value()), Point.at(last, inquiry.value()));
          String name = label(setting) + (inquiry.settled() ? "" : " (not proved)");
          series.add(new Series(name, Series.Style.DOTTED, 0, level));
        } else {
          found.add(inquiry.point(setting.value(), row));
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

  private List<String> summary() {
    List<Setting> met = settings.stream().filter(each -> each.inquiry().isPresent()).toList();
    List<String> ends =
        Stream.of(met.get(0), met.get(met.size() - 1))
            .distinct()
            .map(
                setting ->
                    Wording.price(base.population(), setting.inquiry().orElseThrow().value())
                        + " ("
                        + label(setting).toLowerCase(Locale.ROOT)
                        + ")")
            .toList();
    int unmet = settings.size() - met.size();
    boolean sameTarget = inquiries().stream().map(Inquiry::convertible).distinct().count() == 1;
    return List.of(
        against == Against.DURATION ? "" : Wording.duration(base.subsidy()),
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
        base.goal() instanceof Goal.SpendBudget ? "The budget plays no part in this study." : "",
        Wording.proof(inquiries()));
  }

  private static String below(List<Setting> met, double factor) {
    long count =
        met.stream()
            .filter(each -> each.inquiry().orElseThrow().seeds().size() < factor * predicted(each))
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
