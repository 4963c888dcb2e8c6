package org.stableinfluence.estimate;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;

/**
 * A time as someone typed it.
 *
 * @param value the number itself, or a date's first day, counted from 1970
 * @param precision the finest unit that was stated
 */
record Time(long value, TimeUnit precision) {
  private static final Pattern WHOLE = Pattern.compile("([+-]?\\d{1,12})([.,]0{0,2})?");
  private static final Pattern PACKED =
      Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])(\\d\\d)?");
  private static final Pattern QUARTER =
      Pattern.compile("(?=.*(\\d{4}))(?=.*q([1-4]))(\\d{4}\\W*q\\d|q\\d\\W+\\d{4})");
  private static final Pattern CLOCK =
      Pattern.compile("(t|,? +)\\d\\d?:\\d\\d[\\d:.]* ?([ap]m)? ?(z|utc|[+-][\\d:]+)?$");
  private static final Pattern FILLER =
      Pattern.compile(
          "(?<=\\d)(st|nd|rd|th|er)\\b|\\b(of|de)\\b|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*");
  private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]\\d+");
  private static final Pattern PART = Pattern.compile("\\d+|[^\\d\\s\\p{Z}/.,'’–-]+");

  /** Two digits stand for a year from this one on. */
  private static final int EARLIEST_SHORT_YEAR = 1950;

  private static final int SPREADSHEET_1970 = 25_569;

  private static final Map<String, Integer> MONTHS = monthNames();

  /**
   * Empty if the text is no time in this order. Where a month is named or a year has four digits,
   * those are found wherever they stand.
   *
   * @param stated whether the user gave the order; only then is the 19 of "Mar-19" a year
   */
  static Optional<Time> read(String typed, DateOrder order, boolean stated) {
    String text = plain(typed);
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches()) {
      Matcher packed = PACKED.matcher(whole.group(1));
      return packed.matches()
          ? read(packed.replaceFirst("$1-$2-$3"), order, stated)
          : Optional.of(number(Long.parseLong(whole.group(1))));
    }
    Matcher quarter = QUARTER.matcher(text);
    if (quarter.matches()) {
      int month = 3 * Integer.parseInt(quarter.group(2)) - 2;
      return date(Integer.parseInt(quarter.group(1)), month, 1, TimeUnit.QUARTER);
    }
    String bare = FILLER.matcher(CLOCK.matcher(text).replaceFirst("")).replaceAll(" ");
    List<String> parts = PART.matcher(bare).results().map(MatchResult::group).toList();
    return parts.size() < 2 || parts.size() > 3 || DECIMAL.matcher(text).matches()
        ? Optional.empty()
        : date(parts, order, stated);
  }

  /** A number is a date if a spreadsheet would have stored a day of 1950 to 2049 so. */
  private static Time number(long value) {
    long day = value - SPREADSHEET_1970;
    boolean stored =
        day >= LocalDate.of(EARLIEST_SHORT_YEAR, 1, 1).toEpochDay()
            && day < LocalDate.of(EARLIEST_SHORT_YEAR + 100, 1, 1).toEpochDay();
    return stored ? new Time(day, TimeUnit.DAY) : new Time(value, TimeUnit.NUMBER);
  }

  private static Optional<Time> date(List<String> parts, DateOrder order, boolean stated) {
    // Nobody writes the year first and then the day.
    String roles = parts.get(0).matches("\\d{4}") ? "YMD" : order.name();
    roles = parts.size() == 2 ? roles.replace("D", "") : roles;
    Map<Character, Integer> fields = new HashMap<>(Map.of('D', 1));
    List<Integer> rest = new ArrayList<>();
    for (String part : parts) {
      if (part.matches("\\d\\d?")) {
        rest.add(Integer.parseInt(part));
      } else if (part.matches("\\d{4}") && roles.contains("Y")) {
        fields.put('Y', Integer.parseInt(part));
        roles = roles.replace("Y", "");
      } else if (MONTHS.containsKey(part) && roles.contains("M")) {
        fields.put('M', MONTHS.get(part));
        roles = roles.replace("M", "");
      } else {
        return Optional.empty();
      }
    }
    boolean shortYear = roles.contains("Y");
    boolean yearMisplaced =
        !shortYear && roles.length() == 2 && order == DateOrder.YMD && parts.get(0).length() < 4;
    if (yearMisplaced || (shortYear && parts.size() == 2 && !stated)) {
      return Optional.empty();
    }
    for (int place = 0; place < rest.size(); place++) {
      fields.put(roles.charAt(place), rest.get(place));
    }
    int year = fields.getOrDefault('Y', 0);
    return date(
        shortYear ? EARLIEST_SHORT_YEAR + Math.floorMod(year - EARLIEST_SHORT_YEAR, 100) : year,
        fields.getOrDefault('M', 0),
        fields.getOrDefault('D', 0),
        parts.size() == 2 ? TimeUnit.MONTH : TimeUnit.DAY);
  }

  private static Optional<Time> date(int year, int month, int day, TimeUnit precision) {
    try {
      return Optional.of(new Time(LocalDate.of(year, month, day).toEpochDay(), precision));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  boolean isDate() {
    return precision != TimeUnit.NUMBER;
  }

  /** Among dates, a number of four digits is a year, and any other is nothing. */
  Optional<Time> asDate() {
    if (isDate()) {
      return Optional.of(this);
    }
    return value < 1000 || value > 9999 ? Optional.empty() : date((int) value, 1, 1, TimeUnit.YEAR);
  }

  /** A date as "3 April 2019" or "April 2019". */
  String inWords() {
    return DateTimeFormatter.ofPattern(
            precision == TimeUnit.DAY ? "d MMMM uuuu" : "MMMM uuuu", Locale.ENGLISH)
        .format(LocalDate.ofEpochDay(value));
  }

  private static String plain(String text) {
    return Normalizer.normalize(Cells.key(text), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  /** Names and their beginnings from three letters on, unless two months share them. */
  private static Map<String, Integer> monthNames() {
    Map<String, Integer> months = new HashMap<>();
    for (String language : List.of("en", "fr", "de", "es", "pt", "it", "nl")) {
      for (Month month : Month.values()) {
        String name = plain(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)));
        for (int length = 3; length <= name.length(); length++) {
          months.merge(
              name.substring(0, length),
              month.getValue(),
              (one, other) -> one.equals(other) ? one : 0);
        }
      }
    }
    return months;
  }
}
