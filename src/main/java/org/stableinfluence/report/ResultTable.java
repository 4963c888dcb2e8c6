package org.stableinfluence.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Population;

/** A row for each person, for files: the inputs as the model used them, then the results. */
public final class ResultTable {

  private ResultTable() {}

  /** With the names first and plain headers, so that it can also be read back as a node table. */
  public static Table of(Outcome outcome) {
    Column names = Column.of("name", outcome.population().network().names());
    return Table.of(Stream.concat(Stream.of(names), columns(outcome).stream()).toList());
  }

  /** What a run adds for each person: their group and their chance of lasting, if it has those. */
  public static Table with(Table table, Evaluation run, String prefix) {
    List<Column> more = new ArrayList<>();
    Grouping groups = run.outcome().population().groups();
    if (!groups.isEmpty()) {
      more.add(Column.of(prefix + "group", groups.labels()));
    }
    run.forecast()
        .ifPresent(
            forecast ->
                more.add(
                    Column.of(prefix + Evaluation.CHANCE_OF_LASTING, forecast.chanceOfLasting())));
    return joined(table, Table.of(more));
  }

  /** After the people's own attributes, and named as in Cytoscape so as not to clash with them. */
  public static Table beside(Table attributes, Outcome outcome) {
    Table results =
        Table.of(
            columns(outcome).stream().map(c -> c.named(Attribute.NAMESPACE + c.name())).toList());
    return joined(attributes, results);
  }

  private static Table joined(Table attributes, Table results) {
    Stream<Column> kept =
        attributes.columns().stream().filter(c -> results.find(c.name()).isEmpty());
    return Table.of(Stream.concat(kept, results.columns().stream()).toList());
  }

  private static List<Column> columns(Outcome outcome) {
    Population population = outcome.population();
    int size = population.size();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("alpha", size, population::alpha));
    columns.add(Column.of("cost", size, person -> population.cost(person)));
    columns.add(Column.of("eligible", size, population.eligible()::contains));
    for (ResultColumn result : ResultColumn.values()) {
      columns.add(Column.of(result.label(), size, person -> result.value(outcome, person)));
    }
    return columns;
  }
}
