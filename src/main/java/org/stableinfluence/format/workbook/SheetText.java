package org.stableinfluence.format.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Source;

/** Collects a sheet's rows as tab-separated text, in which line N is row N. */
final class SheetText {
  private static final int LAST_ROW = 1 << 20;

  private record Line(int row, int width, String text) {}

  private final Source workbook;
  private final List<Line> lines = new ArrayList<>();
  private int width;
  private long characters;

  SheetText(Source workbook) {
    this.workbook = workbook;
  }

  void add(int row, List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return;
    }
    String text =
        String.join("\t", cells.subList(0, filled).stream().map(SheetText::quoted).toList());
    lines.add(new Line(Math.min(row, LAST_ROW), filled, text));
    width = Math.max(width, filled);
    characters += text.length();
    if (characters + (long) width * lines.size() > Limits.WORKBOOK_BYTES) {
      throw Archive.tooLarge(workbook);
    }
  }

  /** All rows are equally wide, as when a spreadsheet saves CSV. */
  Source source(String sheet) {
    StringBuilder text = new StringBuilder();
    int next = 1;
    for (Line line : lines) {
      text.append("\n".repeat(Math.max(0, line.row() - next)))
          .append(line.text())
          .append("\t".repeat(width - line.width()))
          .append('\n');
      next = Math.max(next, line.row()) + 1;
    }
    return workbook.sheet(sheet, text.toString().getBytes(UTF_8));
  }

  private static String quoted(String cell) {
    return cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
