package org.stableinfluence.format.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.input.Cells;

/** Finds the rows above a table that are not part of it. */
final class Title {
  private static final int MOST_ROWS = 20;

  /** Words of sentences, which column names and people's names do not consist of. */
  private static final Set<String> SMALL_WORDS =
      Set.of("of", "the", "for", "in", "and", "among", "between", "by", "on");

  private Title() {}

  /** How many of the first rows are a title. */
  static int length(List<SheetRow> rows, boolean spaced) {
    int length = aboveKnownHeader(rows);
    if (length < 0) {
      length = 0;
      while (length < Math.min(MOST_ROWS, rows.size() - 1) && isTitle(rows, length, spaced)) {
        length++;
      }
    }
    return length;
  }

  /** The place of a header with known names, below nothing that looks like data; or -1. */
  private static int aboveKnownHeader(List<SheetRow> rows) {
    int found = -1;
    int usual = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).width();
    for (int place = 0; place < Math.min(MOST_ROWS, rows.size()); place++) {
      SheetRow row = rows.get(place);
      if (Headers.isKnown(row.cells())
          && (found < 0 || !row.cells().equals(rows.get(found).cells()))) {
        List<SheetRow> below = rows.subList(place + 1, rows.size());
        Set<String> later = place == 0 ? Set.of() : cells(below);
        if ((place > 0 && !HeaderRows.headsColumns(row, below) && !below.isEmpty())
            || rows.subList(0, place).stream().anyMatch(above -> looksLikeData(above, later))) {
          break;
        }
        found = place;
        if (row.size() > 1 && (row.width() == usual || row.size() == usual)) {
          break;
        }
      }
    }
    return found;
  }

  private static boolean isTitle(List<SheetRow> rows, int place, boolean spaced) {
    SheetRow row = rows.get(place);
    List<SheetRow> below = rows.subList(place + 1, rows.size());
    List<String> words = row.filled();
    SheetRow last = below.get(below.size() - 1);
    boolean apart = below.get(0).afterGap();
    boolean odd = row.width() != last.width() && row.width() != below.get(0).width();
    if (spaced
        && words.size() > 2
        && words.stream().anyMatch(SMALL_WORDS::contains)
        && Collections.disjoint(SMALL_WORDS, cells(below))) {
      return true;
    }
    if ((words.size() > 1 && !odd && !apart) || looksLikeData(row, cells(below))) {
      return false;
    }
    boolean prose = words.stream().anyMatch(word -> word.contains(" ") || word.endsWith(":"));
    boolean numbersBelow = Cells.isNumber(last.cell(0));
    if (words.size() == 1) {
      return prose || apart || numbersBelow || below.get(0).cell(0).isEmpty();
    }
    if (row.cell(0).isEmpty() || (row.size() > 3 && row.size() == last.width() - 1 && !apart)) {
      return false;
    }
    if (!odd) {
      // Where every row stands apart, a gap says nothing.
      return spaced && !last.afterGap() && (!numbersBelow || !Cells.isNumber(below.get(0).cell(0)));
    }
    return prose || apart || (spaced && (numbersBelow || row.size() > last.size()));
  }

  private static boolean looksLikeData(SheetRow row, Set<String> later) {
    return row.filled().stream().limit(2).allMatch(Cells::isNumber)
        || row.filled().stream().limit(2).anyMatch(c -> later.contains(c) && !Cells.isNumber(c));
  }

  private static Set<String> cells(List<SheetRow> rows) {
    Set<String> cells = new HashSet<>();
    rows.forEach(row -> cells.addAll(row.cells()));
    return cells;
  }
}
