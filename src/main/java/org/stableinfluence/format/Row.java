package org.stableinfluence.format;

import java.util.List;

/**
 * One row of a table.
 *
 * @param cells trimmed, and without the empty ones at the end; never empty
 * @param width the number of cells as written, empty ones included
 * @param afterGap whether an empty line came before it
 */
record Row(int line, List<String> cells, int width, boolean afterGap) {
  /** The cell, which is empty beyond the row's end. */
  String cell(int place) {
    return place < cells.size() ? cells.get(place) : "";
  }

  int size() {
    return cells.size();
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
