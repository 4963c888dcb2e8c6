package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Sentences;
import org.stableinfluence.text.Words;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/** A kept run as it stands in the list and in a comparison. */
public record RunRow(Run run, boolean shown, boolean outOfDate) {
  /** One line of a comparison: what is compared, and each run's value. */
  public record Aspect(String name, List<String> values) {}

  public Outcome outcome() {
    return run.answer().outcome();
  }

  public double converted() {
    return Words.rounded(run.answer().evaluation().adoption(), 1);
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

  /** The run's question and its unusual options, in one line. */
  public String settings() {
    List<String> parts = new ArrayList<>(List.of(question()));
    parts.addAll(
        OptionText.unusual(
            options().stream()
                .filter(
                    option ->
                        !GoalOptions.ALL.list().contains(option)
                            || option.equals(GoalOptions.CONFIDENCE))
                .toList(),
            run.answer().settings()));
    return String.join(". ", parts) + ".";
  }

  /** Whether these settings ask what the run answers, however long they would search. */
  public boolean answers(Settings now) {
    Settings then = run.answer().settings();
    boolean searched = run.answer().plan().isPresent();
    return OptionText.differences(
            then, searched ? now : now.withQuestion(now.subsidy(), then.goal()))
        .isEmpty();
  }

  /** Those that played a part in the run. */
  private List<Option> options() {
    if (run.answer().plan().isPresent()) {
      return Settings.ALL;
    }
    return forecast().isPresent() ? Settings.OF_SIMULATION : Settings.OF_DYNAMICS;
  }

  private Optional<Forecast> forecast() {
    return run.answer().evaluation().forecast();
  }

  /** The question, every option and input in which the runs differ, and then the results. */
  public static List<Aspect> compare(List<RunRow> rows) {
    Map<String, Function<RunRow, String>> inputs = new LinkedHashMap<>();
    for (Option option : Settings.ALL) {
      inputs.put(
          option.label(),
          row ->
              row.options().contains(option)
                  ? OptionText.value(option, row.run.answer().settings().text(option))
                  : "");
    }
    inputs.put("Thresholds as shares", RunRow::thresholds);
    inputs.put("Locked", row -> locks(row.run.answer()).orElse("none"));
    inputs.put("People", row -> Words.number(row.outcome().population().size()));
    inputs.put("Ties", row -> Words.number(row.outcome().population().network().ties()));
    inputs.put("Can be converted", row -> Words.number(row.outcome().convertible().size()));
    Map<String, Function<RunRow, String>> results = new LinkedHashMap<>();
    results.put("Seeds", row -> Words.number(row.outcome().seeds().size()));
    results.put("Shared with the first", row -> Words.number(row.seedsSharedWith(rows.get(0))));
    results.put("Cost", row -> Headline.rounded(row.outcome().cost(), 2));
    results.put(
        "Adopters",
        row -> Words.number(row.converted()) + (row.forecast().isPresent() ? " on average" : ""));
    results.put("9 times in 10", row -> row.forecast().map(Headline::range).orElse(""));
    results.put(
        "Chance of the goal",
        row ->
            row.forecast().stream()
                .flatMapToDouble(made -> made.chance().stream())
                .mapToObj(Words::percent)
                .findAny()
                .orElse(""));
    results.put(
        "If off by " + Forecaster.USUAL_ERROR,
        row ->
            row.run
                .answer()
                .evaluation()
                .contrasts()
                .ifThresholdsAreOff()
                .map(off -> Headline.rounded(off.mean(), 0) + " on average")
                .orElse(""));
    results.put("Status", row -> row.proof() + (row.outOfDate() ? ", out of date" : ""));
    return Stream.of(
            aspects(Map.of("Question", RunRow::question), rows, 1),
            aspects(inputs, rows, 2),
            aspects(results, rows, 1))
        .flatMap(part -> part)
        .toList();
  }

  /** Those that take at least so many different values. */
  private static Stream<Aspect> aspects(
      Map<String, Function<RunRow, String>> all, List<RunRow> rows, int values) {
    return all.entrySet().stream()
        .map(aspect -> new Aspect(aspect.getKey(), rows.stream().map(aspect.getValue()).toList()))
        .filter(
            aspect ->
                aspect.values.stream().filter(value -> !value.isEmpty()).distinct().count()
                    >= values);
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

  private String thresholds() {
    Population population = outcome().population();
    DoubleSummaryStatistics range =
        IntStream.range(0, population.size()).mapToDouble(population::alpha).summaryStatistics();
    return range.getMin() == range.getMax()
        ? Words.number(range.getMin())
        : "%s to %s, mean %s"
            .formatted(
                Headline.rounded(range.getMin(), 2),
                Headline.rounded(range.getMax(), 2),
                Headline.rounded(range.getAverage(), 2));
  }

  static Optional<String> locks(Answer answer) {
    return answer
        .plan()
        .map(Plan::question)
        .filter(asked -> !asked.lockedIn().plus(asked.lockedOut()).isEmpty())
        .map(asked -> asked.lockedIn().size() + " in, " + asked.lockedOut().size() + " out");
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
