package org.stableinfluence.format.ucinet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.MatrixCells;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.format.ucinet.UcinetHeader.Layout;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** Reads UCINET's DL text format: full and half matrices, edge lists and node lists. */
public final class UcinetReader {
  private final TextFile file;
  private final Lines lines;
  private final UcinetHeader header;
  private final List<String> relations;
  private final Draft draft;
  private final MatrixCells cells;
  private final UcinetPeople rows;
  private final UcinetPeople columns;

  /** Why the columns are other things than the rows; empty if they are the same people. */
  private final String twoModes;

  /** The number that the first column has in the draft. */
  private final int firstColumn;

  private List<String> words;
  private int nextWord;

  private UcinetReader(TextFile file, Lines lines) throws IOException {
    this.file = file;
    this.lines = lines;
    this.header = UcinetHeader.read(file, lines);
    this.relations = header.relations();
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.cells = new MatrixCells(file, draft);
    List<String> rowLabels = header.labels("row");
    boolean square = header.size("row") == header.size("col");
    this.rows =
        new UcinetPeople(
            lines,
            header.size("row"),
            rowLabels.isEmpty() && square ? header.labels("col") : rowLabels);
    this.twoModes = twoModes(header, rows, draft.isProjected());
    this.columns =
        twoModes.isEmpty()
            ? rows
            : new UcinetPeople(lines, header.size("col"), header.labels("col"));
    this.firstColumn = twoModes.isEmpty() ? 0 : rows.size();
    this.words = Tokens.of(header.firstData(), ",");
  }

  public static Draft read(TextFile file) throws IOException {
    try (Lines lines = file.lines()) {
      return new UcinetReader(file, lines).read();
    }
  }

  private static String twoModes(UcinetHeader header, UcinetPeople rows, boolean said) {
    if (said || header.size("row") != header.size("col") || header.hasTwoModeFormat()) {
      return "it has %s rows and %s columns of its own"
          .formatted(header.size("row"), header.size("col"));
    }
    return header.labels("col").stream()
        .filter(label -> !rows.knows(label))
        .map(label -> "the column " + Cells.quoted(label) + " is not among its rows")
        .findFirst()
        .orElse("");
  }

  private Draft read() throws IOException {
    if (!twoModes.isEmpty()) {
      BitSet firstMode = new BitSet();
      firstMode.set(0, rows.size());
      draft.setTwoModes(firstMode, twoModes);
    }
    List<String> columnLabels = header.labels("col");
    boolean reordered =
        twoModes.isEmpty()
            && !header.labels("row").isEmpty()
            && !columnLabels.equals(header.labels("row"));
    List<Integer> order =
        reordered ? columnLabels.stream().map(columns::labelled).toList() : List.of();
    Layout layout = header.layout();
    if (layout == Layout.EDGES || layout == Layout.NODES) {
      readLists(layout);
    } else {
      draft.setKind(
          layout == Layout.COUNTED_NODES || !twoModes.isEmpty()
              ? Draft.Kind.ARCS
              : Draft.Kind.CELLS);
      for (String relation : relations) {
        if (layout == Layout.COUNTED_NODES) {
          readCountedLists(relation);
        } else {
          readMatrix(layout, relation, order);
        }
      }
      if (word() != null) {
        throw lines.error(
            "There is more data than n and nm at the top allow for. Correct them, or the data.");
      }
    }
    List<String> names = new ArrayList<>(rows.names(file));
    if (!twoModes.isEmpty()) {
      names.addAll(columns.names(file));
    }
    cells.noteNonResponse(names);
    draft.setNames(names);
    draft.setRelations(relations.equals(List.of("1")) ? List.of() : relations);
    return draft;
  }

  private void readMatrix(Layout layout, String relation, List<Integer> listed) throws IOException {
    List<Integer> order = header.embeds("col") ? new ArrayList<>() : listed;
    while (header.embeds("col") && order.size() < columns.size()) {
      order.add(columns.labelled(requiredWord()));
    }
    for (int row = 0; row < rows.size(); row++) {
      int source = header.embeds("row") ? rows.labelled(requiredWord()) : row;
      int last = layout == Layout.LOWER ? row : columns.size() - 1;
      for (int column = layout == Layout.UPPER ? row : 0; column <= last; column++) {
        if (column != row || header.hasDiagonal()) {
          int target = firstColumn + (order.isEmpty() ? column : order.get(column));
          int edge = cells.add(source, target, requiredWord(), lines.number());
          tag(edge, relation);
          if (edge >= 0 && layout != Layout.FULL) {
            draft.markUndirected(edge);
          }
        }
      }
    }
  }

  private void readCountedLists(String relation) throws IOException {
    for (int source = 0; source < rows.size(); source++) {
      String count = requiredWord();
      if (Tokens.wholeNumber(count) < 0 || nextWord > 1) {
        throw lines.error(
            "In nodelist1b, each person's line starts with the number of people who follow on it. Correct that number, here or on the line above.");
      }
      for (long left = Tokens.wholeNumber(count); left > 0; left--) {
        int edge = draft.addEdge(source, firstColumn + columns.listed(requiredWord(), false));
        draft.edges().column(Draft.WEIGHT).setNumber(edge, 1);
        tag(edge, relation);
      }
    }
  }

  private void readLists(Layout layout) throws IOException {
    ColumnDraft weights = draft.edges().column(Draft.WEIGHT);
    int level = 0;
    do {
      if (words.equals(List.of("!"))) {
        level++;
      } else if (!words.isEmpty()) {
        if (level >= relations.size()) {
          throw lines.error("There are more relations than nm at the top says. Correct it.");
        }
        int source = rows.listed(words.get(0), header.embeds("row"));
        boolean valued = layout == Layout.EDGES && words.size() > 2;
        if (valued
            && (words.size() > 3
                || !(Cells.isNumber(words.get(2)) || Cells.isMissing(words.get(2))))) {
          throw lines.error(
              "A line of an edge list has two people and at most one number. Put labels that hold spaces in quotation marks, and write decimals with a point.");
        }
        for (String word : words.subList(1, valued ? 2 : words.size())) {
          int edge =
              draft.addEdge(
                  source,
                  firstColumn
                      + columns.listed(word, header.embeds(twoModes.isEmpty() ? "row" : "col")));
          weights.setTyped(edge, valued ? words.get(2) : "1");
          tag(edge, relations.get(level));
        }
      }
    } while (nextLine());
    if (level < relations.size() - 1) {
      throw lines.error(
          "The data has fewer relations than nm at the top says. Put a line with ! between them.");
    }
  }

  private void tag(int edge, String relation) {
    if (edge >= 0 && relations.size() > 1) {
      draft.edges().column(Draft.RELATION).set(edge, relation);
    }
  }

  private String requiredWord() throws IOException {
    String word = word();
    if (word == null) {
      throw lines.error(
          "The data ends before the matrix of %s people is complete. Complete it, or correct n, nm and format at the top.",
          Words.number(rows.size()));
    }
    return word;
  }

  private @Nullable String word() throws IOException {
    while (nextWord == words.size() || words.equals(List.of("!"))) {
      if (!nextLine()) {
        return null;
      }
    }
    return words.get(nextWord++);
  }

  private boolean nextLine() throws IOException {
    String line = lines.next();
    words = line == null || line.startsWith("# ") ? List.of() : Tokens.of(line, ",");
    nextWord = 0;
    return line != null;
  }
}
