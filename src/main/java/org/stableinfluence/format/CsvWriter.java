package org.stableinfluence.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;

/**
 * Writes CSV that is the same in every locale and safe to open in a spreadsheet. Text that would be
 * taken for a formula gets an apostrophe in front, which this program's readers take off again.
 */
public final class CsvWriter {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\\t\\r\\n]|^[#%/]");

  private final Writer out;

  /** Starts a table by writing its header. The caller closes the writer. */
  public CsvWriter(Writer out, List<String> header) throws IOException {
    this.out = out;
    row(header);
  }

  /** Writes a whole table. */
  public static void write(Writer out, Table table) throws IOException {
    CsvWriter csv = new CsvWriter(out, table.names());
    int rows = table.columns().stream().mapToInt(Column::rows).min().orElse(0);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < table.columns().size(); i++) {
        csv.cell(i, table.columns().get(i).cell(row));
      }
      out.write('\n');
    }
  }

  /** Writes numbers and Booleans as they are, null as an empty cell, and anything else as text. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      cell(i, cells.get(i));
    }
    out.write('\n');
  }

  private void cell(int place, @Nullable Object cell) throws IOException {
    String text = Cells.text(cell);
    if (!(cell instanceof Number) && Names.needsGuard(text)) {
      text = "'" + text;
    }
    if (NEEDS_QUOTES.matcher(text).find() || !Cells.trimmed(text).equals(text)) {
      text = '"' + text.replace("\"", "\"\"") + '"';
    }
    out.write(place == 0 ? text : "," + text);
  }
}
