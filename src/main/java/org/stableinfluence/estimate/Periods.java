package org.stableinfluence.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** The period in which each person adopted. The first adoption is in period 0. */
final class Periods {
  /** Later than any period. */
  static final int NEVER = Integer.MAX_VALUE;

  private static final int MOST = 1000;
  private static final int MOST_SUGGESTED = 200;

  private final int[] periods;
  private final int count;
  private final long first;
  private final PeriodLength length;

  Periods(Column column, List<String> names, EstimateOptions options) {
    TimeColumn cells = new TimeColumn(column, names, options);
    Map<Integer, Time> times = cells.byPerson();
    first = times.values().stream().mapToLong(Time::value).min().orElseThrow();
    long last = times.values().stream().mapToLong(Time::value).max().orElseThrow();
    Map.Entry<Integer, Time> vaguest =
        times.entrySet().stream()
            .max(Comparator.comparing(entry -> entry.getValue().precision()))
            .orElseThrow();
    String example = cells.cellOf(vaguest.getKey());
    length = length(options, vaguest.getValue().precision(), example, last);
    long span = length.period(end(cells, options.until(), last), first) + 1;
    String heading = "The times in the column " + Cells.quoted(column.name());
    if (span > MOST) {
      throw new BadInputException(
          "%s run from %s to %s, which makes more than %s periods. Give a period a greater length."
              .formatted(heading, start(), length.unit().name(last), Words.number(MOST)));
    }
    if (length.period(last, first) < Math.max(1, options.lag())) {
      throw new BadInputException(
          "%s cover %s, too few to see anyone follow a contact. Choose another column, a shorter period or a smaller lag."
              .formatted(
                  heading, Words.count(length.period(last, first) + 1, "period", "periods")));
    }
    count = (int) span;
    periods = new int[names.size()];
    Arrays.fill(periods, NEVER);
    times.forEach((person, time) -> periods[person] = (int) length.period(time.value(), first));
  }

  private PeriodLength length(
      EstimateOptions options, TimeUnit precision, String example, long last) {
    if (options.period().isEmpty() && precision == TimeUnit.DAY) {
      throw lengthQuery(example + ", a date.", precision, last);
    }
    PeriodLength given = options.period().orElse(new PeriodLength(1, precision));
    if (precision == TimeUnit.NUMBER) {
      boolean years = given.unit() == TimeUnit.YEAR && first >= 1000 && last <= 9999;
      if (given.unit() != TimeUnit.NUMBER && !years) {
        throw new BadInputException(
            "%s, a number, but the length of a period is %s. Give the length as a number too, or leave it out."
                .formatted(example, given));
      }
      return new PeriodLength(given.units(), TimeUnit.NUMBER);
    }
    if (given.unit().compareTo(precision) < 0) {
      throw lengthQuery(
          "%s, which cannot be placed in a period of length %s.".formatted(example, given),
          precision,
          last);
    }
    return given;
  }

  private Query lengthQuery(String finding, TimeUnit precision, long last) {
    List<Query.Answer> answers = new ArrayList<>();
    for (TimeUnit unit : TimeUnit.values()) {
      PeriodLength one = new PeriodLength(1, unit);
      if (unit.compareTo(precision) >= 0) {
        long span = one.period(last, first) + 1;
        if ((span > 2 || answers.isEmpty()) && (span <= MOST_SUGGESTED || unit == TimeUnit.YEAR)) {
          String word = Typed.keyword(unit);
          answers.add(new Query.Answer("a period is a %s (%s in all)".formatted(word, span), word));
        }
      }
    }
    return new Query(
        finding + " How long is a period, in which people follow their contacts?",
        EstimateOptions.PERIOD,
        answers);
  }

  private static long end(TimeColumn cells, String until, long last) {
    if (until.isBlank()) {
      return last;
    }
    return cells
        .readAlike(until)
        .map(Time::value)
        .filter(end -> end >= last)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The end of observation is %s. Give a time like those of the column and not before the last of them, or leave it out."
                        .formatted(Cells.quoted(until))));
  }

  /** The period in which the person adopted, or {@link #NEVER}. */
  int of(int person) {
    return periods[person];
  }

  /** How many periods were observed. */
  int count() {
    return count;
  }

  PeriodLength length() {
    return length;
  }

  /** The first period, as 1 or 2019-03. */
  String start() {
    return length.unit().name(first);
  }

  /** How many people had adopted by each period. */
  int[] curve() {
    int[] adopters = new int[count];
    IntStream.of(periods).filter(period -> period != NEVER).forEach(period -> adopters[period]++);
    Arrays.parallelPrefix(adopters, Integer::sum);
    return adopters;
  }
}
