package org.stableinfluence.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.input.Cells;

/** Cells that name several people, as check boxes are exported: "Bo Roy, Cy Oh". */
final class NameLists {
  private static final Pattern STRONG = Pattern.compile("[;|\\n]");
  private static final Pattern NUMBERS = Pattern.compile("\\d+( +\\d+)+");

  private NameLists() {}

  /**
   * The people in a cell.
   *
   * @param ids the respondents, in their loose form
   * @param lists whether the column holds lists, so that a comma parts even unknown names
   */
  static List<String> split(String cell, Set<String> ids, boolean lists) {
    boolean marked = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      marked |=
          c == ','
              || c == ';'
              || c == '|'
              || c == '\n'
              || (c == ' ' && Character.isDigit(cell.charAt(0)));
    }
    if (!marked || ids.contains(Names.loose(cell))) {
      return List.of(cell);
    }
    if (STRONG.matcher(cell).find()) {
      return STRONG.splitAsStream(cell).map(Cells::trimmed).toList();
    }
    String[] parts = cell.split(NUMBERS.matcher(cell).matches() ? " +" : ",", -1);
    // Where respondents are written "Roy, Bo", so are the others.
    boolean pairs = parts.length % 2 == 0 && ids.stream().limit(5).allMatch(id -> id.contains(","));
    List<String> names = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      boolean joined =
          i + 1 < parts.length
              && (pairs || ids.contains(Names.loose(Cells.trimmed(parts[i] + "," + parts[i + 1]))));
      names.add(Cells.trimmed(joined ? parts[i] + "," + parts[++i] : parts[i]));
    }
    return lists || names.stream().map(Names::loose).anyMatch(ids::contains)
        ? names
        : List.of(cell);
  }

  static boolean namesSeveral(String cell, Set<String> ids) {
    List<String> names = split(cell, ids, false);
    // Two numbers may be a decimal.
    return names.size() > 1
        && !cell.matches("\\d+,\\d+")
        && names.stream().map(Names::loose).anyMatch(ids::contains);
  }
}
