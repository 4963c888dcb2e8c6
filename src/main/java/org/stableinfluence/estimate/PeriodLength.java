package org.stableinfluence.estimate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;

/** How long one step of the model takes. */
record PeriodLength(int units, TimeUnit unit) {
  private static final Pattern TYPED =
      Pattern.compile("([1-9]\\d{0,8})?[ -]*(?:(day|week|month|quarter|year)s?)?");

  /** Takes "month", "2 weeks" or "5". */
  static PeriodLength read(String text, String what) {
    Matcher parts = TYPED.matcher(Cells.key(text));
    if (!parts.matches()) {
      throw new BadInputException(
          "%s is %s. Give day, week, month, quarter or year, or a multiple such as \"2 weeks\"; if the times are numbers, a whole number."
              .formatted(what, Cells.quoted(text)));
    }
    return new PeriodLength(
        parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1)),
        parts.group(2) == null
            ? TimeUnit.NUMBER
            : Typed.choice(parts.group(2), what, TimeUnit.class));
  }

  /** The period of a time, where period 0 starts with the unit in which the first time lies. */
  long period(long time, long first) {
    return (unit.count(time) - unit.count(first)) / units;
  }

  @Override
  public String toString() {
    return unit == TimeUnit.NUMBER
        ? Integer.toString(units)
        : units + " " + Typed.keyword(unit) + (units == 1 ? "" : "s");
  }
}
