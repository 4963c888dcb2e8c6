package org.stableinfluence.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.text.Words;

/** Turns thresholds in the user's unit into shares, and asks when the unit is in doubt. */
final class ThresholdReading {
  /** Intransigence is usually written as a number up to this; larger ones suggest another unit. */
  static final double USUAL_INTRANSIGENCE = 2;

  private final Network network;
  private final ThresholdUnit unit;
  private final List<String> notes;

  ThresholdReading(Network network, ThresholdUnit unit, List<String> notes) {
    this.network = network;
    this.unit = unit;
    this.notes = notes;
  }

  /** Each person's own threshold as a share; NaN for those who have none. */
  double[] own(Optional<Column> source) {
    double[] values = new double[network.size()];
    if (source.isEmpty()) {
      Arrays.fill(values, Double.NaN);
      return values;
    }
    Column column = source.get();
    Arrays.setAll(values, person -> column.numberOrMissing(person, () -> thresholdOf(person)));
    int[] given =
        IntStream.range(0, values.length).filter(person -> !Double.isNaN(values[person])).toArray();
    for (int person : given) {
      if (!(values[person] >= 0 && Double.isFinite(values[person]))) {
        ModelOptions.requireThreshold(
            values[person], thresholdOf(person) + " in the column " + Cells.quoted(column.name()));
      }
    }
    int[] bare = IntStream.of(given).filter(person -> isBare(column, person)).toArray();
    if (unit == ThresholdUnit.AUTO) {
      query(column, IntStream.of(bare).mapToDouble(person -> values[person]).toArray());
    }
    for (int person : bare) {
      values[person] = share(values[person], person);
    }
    if (given.length > 0) {
      notes.add(
          "Thresholds come from the column " + Cells.quoted(column.name()) + unitNote() + ".");
    }
    return values;
  }

  /** Gives the default threshold to those who have none. */
  void fillIn(double[] values, Group missing, double alpha) {
    if (missing.isEmpty()) {
      return;
    }
    boolean everyone = missing.size() == values.length;
    if (unit == ThresholdUnit.AUTO && alpha > USUAL_INTRANSIGENCE) {
      throw new UnclearUnitException("The threshold (alpha) is " + Numbers.plain(alpha));
    }
    boolean inUnit = unit.appliesTo(alpha);
    boolean counted = inUnit && unit == ThresholdUnit.COUNT;
    missing.stream().forEach(person -> values[person] = inUnit ? share(alpha, person) : alpha);
    String shown =
        counted
            ? Words.count((long) alpha, "contact", "contacts")
            : Numbers.plain(alpha) + (inUnit ? "%" : "");
    notes.add(
        everyone
            ? "Everyone has the threshold " + shown + "."
            : "%s no threshold of their own and took the default, %s."
                .formatted(Words.count(missing.size(), "person has", "people have"), shown));
  }

  private static boolean isBare(Column column, int person) {
    return !(column.cell(person) instanceof String text && TypedNumber.statesItsUnit(text));
  }

  /**
   * Numbers above 1 mean intransigence where they stand among ordinary shares. They are queried if
   * most are large, or if all are whole as counts would be.
   */
  private static void query(Column column, double[] bare) {
    long large = Arrays.stream(bare).filter(value -> value > USUAL_INTRANSIGENCE).count();
    boolean whole = Arrays.stream(bare).allMatch(value -> value % 1 == 0);
    double[] above = Arrays.stream(bare).filter(value -> value > 1).distinct().limit(3).toArray();
    boolean counts = whole && above.length > 0 && (large > 0 || holdsOne(bare));
    if (counts || 2 * large > bare.length) {
      throw new UnclearUnitException(
          "The column %s has thresholds such as %s"
              .formatted(
                  Cells.quoted(column.name()),
                  Arrays.stream(above).mapToObj(Numbers::plain).collect(Collectors.joining(", "))));
    }
  }

  private static boolean holdsOne(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value == 1);
  }

  private double share(double value, int person) {
    return switch (unit) {
      case AUTO, SHARE -> value;
      case PERCENT -> value / 100;
      case COUNT -> shareOfContacts(value, person);
    };
  }

  private double shareOfContacts(double count, int person) {
    if (network.weighted()) {
      throw new BadInputException(
          "Thresholds cannot be counts of contacts when ties have weights. Leave out the weight column, or give thresholds as shares.");
    }
    if (count % 1 != 0) {
      throw new BadInputException(
          "%s is %s, which is not a count of contacts. Give a whole number, or choose share as the threshold unit."
              .formatted(thresholdOf(person), Numbers.plain(count)));
    }
    int contacts = network.influencers().degree(person);
    return contacts == 0 ? Math.min(count, 1) : count / contacts;
  }

  private String unitNote() {
    return switch (unit) {
      case AUTO, SHARE -> "";
      case PERCENT -> ", as percentages";
      case COUNT -> ", as counts of contacts";
    };
  }

  private String thresholdOf(int person) {
    return "The threshold (alpha) of " + Cells.quoted(network.name(person));
  }
}
