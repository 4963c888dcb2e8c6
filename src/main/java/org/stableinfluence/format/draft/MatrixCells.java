package org.stableinfluence.format.draft;

import java.util.BitSet;
import java.util.List;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Turns the cells of a matrix, in any format, into edges, and counts the missing answers. */
public final class MatrixCells {
  private final TextFile file;
  private final Draft draft;
  private final ColumnDraft weights;
  private final BitSet silent = new BitSet();
  private final BitSet answered = new BitSet();
  private long gaps;

  public MatrixCells(TextFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
    this.weights = draft.edges().column(Draft.WEIGHT);
  }

  /** Reads one cell, and returns the edge that it makes, or -1. */
  public int add(int source, int target, String cell, int line) {
    if (file.codes().take(cell)) {
      return -1;
    }
    double value =
        cell.equals("0") || cell.isEmpty() ? 0 : cell.equals("1") ? 1 : Cells.tieValue(cell);
    boolean gap = Double.isNaN(value);
    if (gap && !Cells.isMissing(cell)) {
      throw file.error(
          line,
          "The cell %s is not a number. Write 0 or nothing for no tie, a positive number for a tie, or NA for no answer.",
          Cells.quoted(cell));
    }
    if (source != target) {
      // Dashes and dots fill the cells of no tie in typed tables.
      gap &= cell.length() > 1 || cell.equals("?");
      (gap ? silent : answered).set(source);
      gaps += gap ? 1 : 0;
    }
    if (value == 0 || Double.isNaN(value) || (source == target && cell.equalsIgnoreCase("x"))) {
      return -1;
    }
    int edge = draft.addEdge(source, target);
    weights.setTyped(edge, value == 1 && !cell.contains(".") && !cell.contains(",") ? "1" : cell);
    return edge;
  }

  public void noteNonResponse(List<String> names) {
    silent.andNot(answered);
    NonResponse.note(file, silent.stream().mapToObj(names::get).toList(), gaps);
  }
}
