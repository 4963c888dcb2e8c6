package org.stableinfluence.optimize.exact;

import java.util.Arrays;
import java.util.Comparator;

/** The rows that a node of the search has yet to meet. It forgets stale ones when full. */
final class RowList {
  private static final int CAPACITY = 1500;
  private static final Comparator<CoverRow> FRESH_FIRST =
      Comparator.comparingLong(row -> -row.lastUsed);

  private CoverRow[] rows = new CoverRow[16];
  private int size;

  int size() {
    return size;
  }

  CoverRow get(int index) {
    return rows[index];
  }

  void clear() {
    size = 0;
  }

  void add(CoverRow row) {
    if (size == CAPACITY) {
      Arrays.sort(rows, 0, size, FRESH_FIRST);
      size = size * 2 / 3;
    } else if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
    }
    rows[size++] = row;
  }

  /** Moves a useful row towards the front, where scans meet it sooner. */
  void promote(int index) {
    CoverRow row = rows[index];
    rows[index] = rows[index / 2];
    rows[index / 2] = row;
  }

  /** Becomes a copy, for another owner. */
  void copyFrom(RowList other) {
    clear();
    for (int index = 0; index < other.size; index++) {
      add(other.rows[index].copy());
    }
  }
}
