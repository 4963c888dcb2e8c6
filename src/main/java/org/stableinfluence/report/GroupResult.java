package org.stableinfluence.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Axis;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Point;
import org.stableinfluence.chart.Series;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/**
 * A run's result in one village, school or other group.
 *
 * @param adoption its lasting adopters; over worlds, their mean
 */
public record GroupResult(String name, Group members, Group seeds, double cost, double adoption) {
  /** In the natural order of their names; none if the people have no groups. */
  public static List<GroupResult> of(Evaluation run) {
    Population population = run.outcome().population();
    Grouping groups = population.groups();
    return IntStream.range(0, groups.isEmpty() ? 0 : population.size())
        .boxed()
        .collect(Collectors.groupingBy(groups::groupOf))
        .entrySet()
        .stream()
        .map(
            group -> {
              Group members = Group.of(group.getValue().stream().mapToInt(person -> person));
              Group seeds = Group.of(members.stream().filter(run.outcome().seeds()::contains));
              return new GroupResult(
                  groups.names().get(group.getKey()),
                  members,
                  seeds,
                  population.cost(seeds),
                  run.adoption(members));
            })
        .sorted(Comparator.comparing(GroupResult::name, new NaturalOrder()))
        .toList();
  }

  public double share() {
    return adoption / members.size();
  }

  /** A row for each group, for readers. */
  public static Table table(List<GroupResult> groups) {
    return Table.of(
        List.of(
            Column.of("Group", groups.size(), row -> groups.get(row).name),
            Column.of("People", groups.size(), row -> groups.get(row).members.size()),
            Column.of("Seeds", groups.size(), row -> groups.get(row).seeds.size()),
            Column.of("Cost", groups.size(), row -> Words.rounded(groups.get(row).cost, 2)),
            Column.of("Adopters", groups.size(), row -> Words.rounded(groups.get(row).adoption, 1)),
            Column.of(
                "Percent", groups.size(), row -> Words.rounded(100 * groups.get(row).share(), 0))));
  }

  /** A bar for each group, whose row is its place in the list. */
  public static Chart chart(List<GroupResult> groups) {
    List<Point> bars =
        IntStream.range(0, groups.size())
            .mapToObj(
                row ->
                    Point.at(row, 100 * groups.get(row).share())
                        .between(0, 100 * groups.get(row).share())
                        .inRow(row))
            .toList();
    return new Chart(
        "Adoption by group",
        Axis.categories(groups.stream().map(GroupResult::name).toList()),
        Axis.counts("Adopters (% of the group)", 0, 100),
        List.of(new Series("", Series.Style.BARS, 0, bars)));
  }
}
