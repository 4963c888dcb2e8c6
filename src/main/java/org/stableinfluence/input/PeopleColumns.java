package org.stableinfluence.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.text.Words;

/** Reads costs, eligibility and the subsidy from their columns, and notes what it assumed. */
final class PeopleColumns {
  private final List<String> names;
  private final List<String> notes;

  PeopleColumns(List<String> names, List<String> notes) {
    this.names = names;
    this.notes = notes;
  }

  double[] costs(Column column) {
    double[] costs = new double[names.size()];
    for (int person = 0; person < costs.length; person++) {
      String name = names.get(person);
      double cost = column.numberOrMissing(person, () -> "The cost of " + Cells.quoted(name));
      costs[person] = Double.isNaN(cost) ? 1 : cost;
    }
    if (missing(column) < names.size()) {
      notes.add("Subsidy costs come from the column " + Cells.quoted(column.name()) + ".");
      noteMissing(column, "a cost of 1 was assumed");
    }
    return costs;
  }

  Group eligible(Column column) {
    Group eligible = yes(column, true);
    int barred = names.size() - eligible.size();
    if (barred > 0) {
      notes.add(
          "%s not eligible for subsidy, by the column %s."
              .formatted(
                  Words.count(barred, "person is", "people are"), Cells.quoted(column.name())));
    }
    if (missing(column) < names.size()) {
      noteMissing(column, "they count as eligible");
    }
    return eligible;
  }

  Group subsidized(Column column) {
    return yes(column, false);
  }

  Group adopters(Column column) {
    Group adopters = yes(column, false);
    notes.add(
        "%s adopted already, by the column %s."
            .formatted(
                Words.count(adopters.size(), "person has", "people have"),
                Cells.quoted(column.name())));
    noteMissing(column, "they count as not having adopted");
    return adopters;
  }

  Grouping groups(Column column) {
    List<String> labels = new ArrayList<>();
    for (int person = 0; person < names.size(); person++) {
      if (column.isMissing(person)) {
        throw column.error(
            "The group of " + Cells.quoted(names.get(person)),
            "is missing. Give everyone a group, such as \"unknown\".");
      }
      labels.add(Cells.trimmed(Cells.text(column.cell(person))));
    }
    Grouping groups = Grouping.of(labels);
    Map<String, String> spellings = new HashMap<>();
    for (String label : groups.names()) {
      String other = spellings.put(Cells.key(label), label);
      if (other != null) {
        throw new BadInputException(
            "The column %s has the groups %s and %s. Spell them alike if they are one, or else name them apart."
                .formatted(Cells.quoted(column.name()), Cells.quoted(other), Cells.quoted(label)));
      }
    }
    return groups;
  }

  private Group yes(Column column, boolean whenMissing) {
    return Group.where(
        names.size(), person -> column.isMissing(person) ? whenMissing : isYes(column, person));
  }

  private boolean isYes(Column column, int person) {
    Object cell = column.cell(person);
    return Cells.yesNo(cell)
        .orElseThrow(
            () ->
                column.error(
                    "The value of " + Cells.quoted(names.get(person)),
                    "is " + Cells.quoted(cell) + ". Write yes or no (or true or false, 1 or 0)."));
  }

  private void noteMissing(Column column, String assumption) {
    long missing = missing(column);
    if (missing > 0) {
      notes.add(
          "%s no value in the column %s; %s."
              .formatted(
                  Words.count(missing, "person has", "people have"),
                  Cells.quoted(column.name()),
                  assumption));
    }
  }

  private long missing(Column column) {
    return IntStream.range(0, names.size()).filter(column::isMissing).count();
  }
}
