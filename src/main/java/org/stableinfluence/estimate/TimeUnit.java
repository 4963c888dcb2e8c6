package org.stableinfluence.estimate;

import java.time.LocalDate;

/** What times are counted in: bare numbers, or a unit of the calendar, the finest first. */
enum TimeUnit {
  NUMBER,
  DAY,
  WEEK,
  MONTH,
  QUARTER,
  YEAR;

  /** Day 0, the first of January 1970, was a Thursday. */
  private static final int DAYS_SINCE_MONDAY = 3;

  /** Numbers the unit in which a time lies. A date is given as its day. Weeks start on Monday. */
  long count(long time) {
    return switch (this) {
      case NUMBER, DAY -> time;
      case WEEK -> Math.floorDiv(time + DAYS_SINCE_MONDAY, 7);
      case MONTH -> 12 * YEAR.count(time) + LocalDate.ofEpochDay(time).getMonthValue() - 1;
      case QUARTER -> MONTH.count(time) / 3;
      case YEAR -> LocalDate.ofEpochDay(time).getYear();
    };
  }

  /** The unit in which a time lies, as 7, 2019-03 or 2019 Q1. */
  String name(long time) {
    return switch (this) {
      case NUMBER, YEAR -> Long.toString(count(time));
      case DAY -> LocalDate.ofEpochDay(time).toString();
      case WEEK -> DAY.name(7 * count(time) - DAYS_SINCE_MONDAY);
      case MONTH -> DAY.name(time).replaceFirst("-\\d+$", "");
      case QUARTER -> YEAR.name(time) + " Q" + (count(time) % 4 + 1);
    };
  }
}
