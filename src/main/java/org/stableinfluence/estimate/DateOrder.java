package org.stableinfluence.estimate;

/** What 03/04/05 means. The letters of a name stand for day, month and year. */
enum DateOrder {
  AUTO("Ask if in doubt"),
  DMY("Day, month, year"),
  MDY("Month, day, year"),
  YMD("Year, month, day");

  private final String label;

  DateOrder(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }
}
