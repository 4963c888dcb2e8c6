package org.stableinfluence.app.panel.mediator;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.Options;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.text.Words;

/** A kept run as it stands in the list and in a comparison. */
public record RunRow(Run run, boolean shown, boolean outOfDate) {
  /** One line of a comparison: what is compared, and each run's value. */
  public record Aspect(String name, List<String> values) {}

  public Outcome outcome() {
    return run.answer().outcome();
  }

  public double converted() {
    return Words.rounded(run.answer().evaluation().adoption(), 2);
  }

  public String status() {
    return outOfDate ? "out of date" : proof();
  }

  private String proof() {
    return run.answer()
        .plan()
        .map(
            plan ->
                plan.isOptimal()
                    ? "optimal"
                    : plan.isSampled() ? "best found" : "gap " + Words.percent(plan.gap()))
        .orElse("simulated");
  }

  /** The run's settings in one line. */
  public String settings() {
    return "%s; subsidy %s; threshold %s; ties %s."
        .formatted(question(), duration(), thresholds(), ties());
  }

  /** Settings first, then results. */
  public static List<Aspect> compare(List<RunRow> rows) {
    RunRow first = rows.get(0);
    Map<String, Function<RunRow, String>> aspects = new LinkedHashMap<>();
    aspects.put("Question", RunRow::question);
    aspects.put("Subsidy", RunRow::duration);
    aspects.put("Threshold", RunRow::thresholds);
    aspects.put("Influence runs", RunRow::direction);
    aspects.put("Tie weights", row -> row.column(Attribute.WEIGHT).orElse("none"));
    aspects.put("Tie filter", row -> row.column(Attribute.TIE_FILTER).orElse("none"));
    aspects.put("Locks", RunRow::locks);
    aspects.put("People", row -> Words.number(row.outcome().population().size()));
    aspects.put("Convertible", row -> Words.number(row.outcome().convertible().size()));
    aspects.put("Seeds", row -> Words.number(row.outcome().seeds().size()));
    aspects.put("Seeds shared with the first", row -> Words.number(row.seedsSharedWith(first)));
    aspects.put("Cost", row -> Words.number(row.outcome().cost()));
    aspects.put("Long-term adoption", row -> Words.number(row.converted()));
    aspects.put("Status", row -> row.proof() + (row.outOfDate() ? ", out of date" : ""));
    return aspects.entrySet().stream()
        .map(aspect -> new Aspect(aspect.getKey(), rows.stream().map(aspect.getValue()).toList()))
        .toList();
  }

  private String question() {
    Goal goal = run.answer().settings().goal();
    if (run.answer().plan().isEmpty()) {
      return "Given seeds";
    }
    if (goal instanceof Goal.SpendBudget spend) {
      return "Spend " + Sentences.budget(spend);
    }
    if (goal instanceof Goal.Reach reach) {
      return "Reach " + Words.percent(reach.share());
    }
    OptionalInt deadline = goal.aim().deadline();
    return "Convert everyone" + (deadline.isEmpty() ? "" : " by step " + deadline.getAsInt());
  }

  private String duration() {
    return Sentences.duration(outcome().subsidy());
  }

  private String thresholds() {
    Population population = outcome().population();
    DoubleSummaryStatistics range =
        IntStream.range(0, population.size()).mapToDouble(population::alpha).summaryStatistics();
    return range.getMin() == range.getMax()
        ? Words.number(range.getMin())
        : "%s to %s, mean %s"
            .formatted(
                rounded(range.getMin()), rounded(range.getMax()), rounded(range.getAverage()));
  }

  private static String rounded(double share) {
    return Words.number(Math.round(share * 100) / 100.0);
  }

  private String ties() {
    return direction()
        + column(Attribute.WEIGHT).map(name -> ", weighted by " + name).orElse("")
        + column(Attribute.TIE_FILTER).map(name -> ", filtered by " + name).orElse("");
  }

  private String direction() {
    return Options.label(run.answer().settings().model().direction()).toLowerCase(Locale.ROOT);
  }

  private Optional<String> column(Attribute attribute) {
    return Optional.ofNullable(run.answer().settings().model().columns().get(attribute))
        .map(Cells::quoted);
  }

  private String locks() {
    return run.answer()
        .plan()
        .map(Plan::question)
        .filter(asked -> !asked.lockedIn().plus(asked.lockedOut()).isEmpty())
        .map(asked -> asked.lockedIn().size() + " in, " + asked.lockedOut().size() + " out")
        .orElse("none");
  }

  /** People are matched by node, since the network may have been edited between the runs. */
  private int seedsSharedWith(RunRow other) {
    Set<Long> theirs = other.seedNodes().boxed().collect(Collectors.toSet());
    return (int) seedNodes().filter(suid -> suid != Roster.GONE && theirs.contains(suid)).count();
  }

  private LongStream seedNodes() {
    return outcome().seeds().stream().mapToLong(run.answer().snapshot().roster()::suid);
  }
}
