package org.stableinfluence.format.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Table;

/** The columns of people or of edges, being read. */
public final class TableDraft {
  private final TextFile file;
  private final Map<String, ColumnDraft> byKey = new LinkedHashMap<>();
  private final Map<String, Integer> bearers = new HashMap<>();

  public TableDraft(TextFile file) {
    this.file = file;
  }

  /** The column of this name in any case, made if it is new. */
  public ColumnDraft column(String name) {
    if (byKey.size() > Limits.COLUMNS) {
      throw file.tooMany(Limits.COLUMNS, "columns");
    }
    return byKey.computeIfAbsent(Cells.key(name), key -> new ColumnDraft(name));
  }

  /** A new column, with a number after its name if that is taken. */
  public ColumnDraft add(String name) {
    String free = name;
    while (byKey.containsKey(Cells.key(free))) {
      free = name + " " + (1 + bearers.merge(Cells.key(name), 1, Integer::sum));
    }
    if (!free.equals(name) && bearers.size() == 1 && free.endsWith(" 2")) {
      file.note(
          "More than one column is called %s; the second is now %s.",
          Cells.quoted(name), Cells.quoted(free));
    }
    return column(free);
  }

  /** Drops the column if nothing was put in it. */
  void dropIfEmpty(String name) {
    byKey.computeIfPresent(Cells.key(name), (key, column) -> column.isEmpty() ? null : column);
  }

  public Table table(int rows, boolean decimalCommas) {
    return Table.of(byKey.values().stream().map(c -> c.column(rows, decimalCommas)).toList());
  }
}
