package org.stableinfluence.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.Backups;
import org.stableinfluence.optimize.Backups.Backup;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/** The seeds for a field team: by group, the most important first, each with a substitute. */
public final class SeedList {
  private SeedList() {}

  /** Takes seconds, and throws a CancellationException if cancelled. */
  public static Table of(Evaluation run, Effort effort, BooleanSupplier cancelled) {
    Outcome outcome = run.outcome();
    if (outcome.seeds().isEmpty()) {
      throw new BadInputException(
          "The run has no seeds to list. Subsidize somebody, or find the best seeds.");
    }
    Population population = outcome.population();
    Network network = population.network();
    Grouping groups = population.groups();
    IntFunction<String> group =
        person -> groups.isEmpty() ? "" : groups.names().get(groups.groupOf(person));
    Question question =
        run.plan()
            .map(Plan::question)
            .orElseGet(() -> new Question(population, outcome.subsidy(), Goal.CONVERT_EVERYONE));
    List<Backup> rows =
        Backups.of(question, outcome.seeds(), effort, cancelled).seeds().stream()
            .sorted(
                Comparator.comparing((Backup row) -> group.apply(row.seed()), new NaturalOrder())
                    .thenComparingDouble(row -> -Words.rounded(row.loss(), 1))
                    .thenComparing(row -> network.name(row.seed()), new NaturalOrder()))
            .toList();
    Map<String, Function<Backup, @Nullable Object>> cells = new LinkedHashMap<>();
    if (!groups.isEmpty()) {
      cells.put("group", row -> group.apply(row.seed()));
    }
    cells.put("name", row -> network.name(row.seed()));
    cells.put("cost", row -> population.cost(row.seed()));
    run.forecast()
        .ifPresent(
            forecast ->
                cells.put(
                    Evaluation.CHANCE_OF_LASTING,
                    row -> Words.rounded(forecast.chanceOfLasting().get(row.seed()), 2)));
    cells.put("adopters lost if they refuse", row -> Words.rounded(row.loss(), 1));
    cells.put("substitute", ofSubstitute((row, person) -> network.name(person)));
    cells.put("cost of the substitute", ofSubstitute((row, person) -> population.cost(person)));
    cells.put(
        "adopters that the substitute regains",
        ofSubstitute((row, person) -> Words.rounded(row.regained(), 1)));
    return Table.of(
        cells.entrySet().stream()
            .map(
                cell ->
                    Column.of(
                        cell.getKey(), rows.size(), row -> cell.getValue().apply(rows.get(row))))
            .toList());
  }

  private static Function<Backup, @Nullable Object> ofSubstitute(
      BiFunction<Backup, Integer, Object> cell) {
    return row ->
        row.substitute().isPresent() ? cell.apply(row, row.substitute().getAsInt()) : null;
  }
}
