package org.stableinfluence.format.table;

import java.util.List;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/**
 * One row of a table.
 *
 * @param cells trimmed, and without the empty ones at the end; never empty
 * @param width the number of cells as written, empty ones included
 * @param afterGap whether an empty line came before it
 */
public record SheetRow(int line, List<String> cells, int width, boolean afterGap) {
  /** The cell, which is empty beyond the row's end. */
  public String cell(int place) {
    return place < cells.size() ? cells.get(place) : "";
  }

  public int size() {
    return cells.size();
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The refusal of a line that would otherwise become a person. */
  public BadInputException stray(TextFile file) {
    return file.error(
        line(),
        "%s is not like the other rows. Part its cells as they do, or start the line with # if it is a remark.",
        Cells.quoted(filled().get(0)));
  }
}
