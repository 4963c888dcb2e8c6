package org.stableinfluence.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.text.NaturalOrder;
import org.stableinfluence.text.Words;

/** Reads the uncertainty that was asked for from the people's columns, in the thresholds' unit. */
final class UncertaintyReading {
  private final Table people;
  private final Population recorded;
  private final ThresholdUnit unit;
  private final List<String> notes;

  UncertaintyReading(Table people, Population recorded, ThresholdUnit unit, List<String> notes) {
    this.people = people;
    this.recorded = recorded;
    this.unit = unit;
    this.notes = notes;
  }

  Uncertainty read(UncertaintyOptions options) {
    Uncertainty.Thresholds thresholds = new Uncertainty.Recorded();
    if (options.deviation().isPresent()) {
      thresholds = normal(options.deviation().getAsDouble());
    } else if (!options.range().isEmpty()) {
      thresholds = ranges(UncertaintyOptions.ends(options.range()));
    } else if (!options.worlds().isEmpty()) {
      thresholds = given(options.worlds());
    }
    return new Uncertainty(thresholds, options.refusal());
  }

  private Uncertainty.Normal normal(double typed) {
    boolean counts = unit == ThresholdUnit.COUNT;
    double deviation = unit == ThresholdUnit.PERCENT && typed >= 1 ? typed / 100 : typed;
    if (deviation > 1 && !counts) {
      throw new BadInputException(
          "The threshold error is %s. Give it as a share, such as 0.1, or set the threshold unit to percent or count."
              .formatted(Numbers.plain(typed)));
    }
    notes.add(
        "Each threshold has a normal error with the standard deviation %s."
            .formatted(
                counts ? Words.count(deviation, "contact", "contacts") : Numbers.plain(deviation)));
    return new Uncertainty.Normal(deviation, counts);
  }

  private Uncertainty.Ranges ranges(List<String> ends) {
    Column lowEnd = end(ends.get(0));
    Column highEnd = end(ends.get(1));
    double[] low = shares(lowEnd, true);
    double[] high = shares(highEnd, true);
    int exact = 0;
    for (int person = 0; person < low.length; person++) {
      if (Double.isNaN(low[person]) && Double.isNaN(high[person])) {
        low[person] = recorded.alpha(person);
        high[person] = low[person];
        exact++;
      } else if (!(low[person] <= high[person])) {
        throw new BadInputException(
            "The threshold of %s runs from %s in the column %s to %s in the column %s. Give both ends, the lower first, or neither."
                .formatted(
                    name(person),
                    Cells.quoted(lowEnd.cell(person)),
                    Cells.quoted(lowEnd.name()),
                    Cells.quoted(highEnd.cell(person)),
                    Cells.quoted(highEnd.name())));
      }
    }
    notes.add(
        "Each threshold is uniform from %s to %s.%s"
            .formatted(
                ends.get(0),
                ends.get(1),
                exact == 0
                    ? ""
                    : " "
                        + Words.count(exact, "person has", "people have")
                        + " no range, and an exact threshold."));
    return new Uncertainty.Ranges(low, high);
  }

  private Column end(String text) {
    return Cells.isNumber(text)
        ? Column.of(text, recorded.size(), person -> text)
        : people.require(text, "node");
  }

  private Uncertainty.Given given(String names) {
    List<Column> columns = matching(names);
    if (columns.isEmpty()) {
      columns =
          Stream.of(names.split(","))
              .flatMap(
                  name ->
                      matching(name).isEmpty()
                          ? Stream.of(people.require(name, "node"))
                          : matching(name).stream())
              .distinct()
              .toList();
    }
    Uncertainty.Given.requireRoom(recorded.size(), columns.size());
    List<double[]> worlds = new ArrayList<>();
    for (Column column : columns) {
      double[] world = shares(column, false);
      for (int person = 0; person < world.length; person++) {
        if (Double.isNaN(world[person])) {
          throw column.error(
              "The threshold of " + name(person),
              "is missing. Give everyone a threshold in every world.");
        }
      }
      worlds.add(world);
    }
    notes.add(
        "The thresholds of %s come from %s."
            .formatted(
                Words.count(worlds.size(), "world", "equally likely worlds"),
                Words.examples(columns.stream().map(Column::name).toList())));
    return new Uncertainty.Given(worlds);
  }

  /** By name, since Cytoscape changes the order of columns. */
  private List<Column> matching(String name) {
    Pattern pattern =
        Pattern.compile(Pattern.quote(Cells.key(name)).replace("*", "\\E.*\\Q") + "(::.*)?");
    return people.columns().stream()
        .filter(column -> pattern.matcher(Cells.key(column.name())).matches())
        .sorted(Comparator.comparing(Column::name, new NaturalOrder()))
        .toList();
  }

  /** Among the ends of ranges, 0, 1 and 2 are shares, though as thresholds they might be counts. */
  private double[] shares(Column column, boolean ends) {
    boolean clear =
        unit == ThresholdUnit.AUTO
            && IntStream.range(0, column.rows())
                .noneMatch(row -> column.number(row) > ThresholdReading.USUAL_INTRANSIGENCE)
            && ends;
    return new ThresholdReading(
            recorded.network(), clear ? ThresholdUnit.SHARE : unit, new ArrayList<>())
        .own(Optional.of(column));
  }

  private String name(int person) {
    return Cells.quoted(recorded.network().name(person));
  }
}
