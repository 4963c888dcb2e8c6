package org.stableinfluence.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.text.Words;

/**
 * NodeXL's sheets Edges and Vertices. Each has a row of headings over its header, and many columns
 * for drawing before the user's own. What is marked Skip is not part of the network.
 */
final class NodeXl {
  static final String EDGES = "Edges";
  static final String VERTICES = "Vertices";

  private final Workbook book;
  private final Set<String> skippedPeople = new HashSet<>();
  private List<String> header = List.of();
  private int ownColumns;
  private int skipped;

  NodeXl(Workbook book) {
    this.book = book;
  }

  static boolean wrote(Workbook book) throws IOException {
    return book.sheets(false).containsAll(List.of(EDGES, VERTICES))
        && book.firstRows(EDGES).stream().anyMatch(row -> row.contains("Visual Properties"));
  }

  /** Must be read before the edges. */
  Source vertices() throws IOException {
    return table(VERTICES, List.of("name"));
  }

  Source edges() throws IOException {
    return table(EDGES, List.of("source", "target"));
  }

  private Source table(String sheet, List<String> ends) throws IOException {
    SheetText text = new SheetText(book.source());
    header = List.of();
    ownColumns = Integer.MAX_VALUE;
    skipped = 0;
    book.read(sheet, (row, cells) -> text.add(row, kept(cells, ends)));
    if (skipped > 0) {
      book.notes()
          .add(
              "%s of the sheet %s left out, because of NodeXL's mark Skip."
                  .formatted(
                      Words.count(skipped, "row", "rows"),
                      sheet + (skipped == 1 ? " was" : " were")));
    }
    return text.source(sheet);
  }

  private List<String> kept(List<String> cells, List<String> ends) {
    List<String> kept = new ArrayList<>();
    if (header.isEmpty()) {
      if (cells.contains("Other Columns")) {
        ownColumns = cells.indexOf("Other Columns");
      }
      if (!cells.get(0).startsWith("Vertex")) {
        return kept;
      }
      header = cells;
      kept.addAll(ends);
    } else {
      cells.stream().limit(ends.size()).forEach(kept::add);
      int visibility = header.indexOf("Visibility");
      boolean marked =
          visibility >= 0
              && visibility < cells.size()
              && cells.get(visibility).matches("(?i)skip|0|.*\\(0\\)");
      if (marked && ends.size() == 1) {
        skippedPeople.addAll(kept);
      }
      if (marked || kept.stream().anyMatch(skippedPeople::contains)) {
        skipped++;
        return List.of();
      }
    }
    for (int place = ownColumns; place < Math.min(cells.size(), header.size()); place++) {
      if (!header.get(place).matches("|Add Your Own Columns Here")) {
        kept.add(
            header.get(place).equals("Edge Weight") && cells.equals(header)
                ? "weight"
                : cells.get(place));
      }
    }
    return kept;
  }
}
