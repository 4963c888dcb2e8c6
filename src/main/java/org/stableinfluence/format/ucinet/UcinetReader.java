package org.stableinfluence.format.ucinet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.MatrixCells;
import org.stableinfluence.format.draft.NumberedPeople;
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
  private final NumberedPeople people;

  /** UCINET does not tell capitals apart in labels. */
  private final Map<String, Integer> byLabel = new HashMap<>();

  private int labelled;
  private List<String> words;
  private int nextWord;

  private UcinetReader(TextFile file, Lines lines) throws IOException {
    this.file = file;
    this.lines = lines;
    this.header = UcinetHeader.read(file, lines);
    this.relations = header.relations();
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.cells = new MatrixCells(file, draft);
    this.people = new NumberedPeople(header.size());
    this.words = Tokens.of(header.firstData(), ",");
  }

  public static Draft read(TextFile file) throws IOException {
    try (Lines lines = file.lines()) {
      return new UcinetReader(file, lines).read();
    }
  }

  private Draft read() throws IOException {
    List<String> rowLabels = header.labels("row");
    List<String> columnLabels = header.labels("col");
    for (String label : rowLabels.isEmpty() ? columnLabels : rowLabels) {
      byLabel.putIfAbsent(Cells.key(label), labelled);
      people.label(labelled++, label);
    }
    List<Integer> columns = new ArrayList<>();
    if (!rowLabels.isEmpty() && !columnLabels.equals(rowLabels)) {
      for (String label : columnLabels) {
        if (!byLabel.containsKey(Cells.key(label))) {
          throw file.twoMode("the column " + Cells.quoted(label) + " is not among its rows");
        }
        columns.add(labelledPerson(label));
      }
    }
    Layout layout = header.layout();
    if (layout == Layout.EDGES || layout == Layout.NODES) {
      readLists(layout);
    } else {
      draft.setKind(layout == Layout.COUNTED_NODES ? Draft.Kind.ARCS : Draft.Kind.CELLS);
      for (String relation : relations) {
        if (layout == Layout.COUNTED_NODES) {
          readCountedLists(relation);
        } else {
          readMatrix(layout, relation, columns);
        }
      }
      if (word() != null) {
        throw lines.error(
            "There is more data than n and nm at the top allow for. Correct them, or the data.");
      }
    }
    List<String> names = people.names(file);
    if (labelled > 0 && labelled < names.size()) {
      file.note(
          Words.count(names.size() - labelled, "person is", "people are")
              + " counted in n but never named; they are isolates, called by their numbers.");
    }
    cells.noteNonResponse(names);
    draft.setNames(names);
    draft.setRelations(relations.equals(List.of("1")) ? List.of() : relations);
    return draft;
  }

  private void readMatrix(Layout layout, String relation, List<Integer> listed) throws IOException {
    int size = people.size();
    List<Integer> columns = header.embeds("col") ? new ArrayList<>() : listed;
    while (header.embeds("col") && columns.size() < size) {
      columns.add(labelledPerson(requiredWord()));
    }
    for (int row = 0; row < size; row++) {
      int source = header.embeds("row") ? labelledPerson(requiredWord()) : row;
      int last = layout == Layout.LOWER ? row : size - 1;
      for (int column = layout == Layout.UPPER ? row : 0; column <= last; column++) {
        if (column != row || header.hasDiagonal()) {
          int target = columns.isEmpty() ? column : columns.get(column);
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
    for (int source = 0; source < people.size(); source++) {
      String count = requiredWord();
      if (Tokens.wholeNumber(count) < 0 || nextWord > 1) {
        throw lines.error(
            "In nodelist1b, each person's line starts with the number of people who follow on it. Correct that number, here or on the line above.");
      }
      for (long left = Tokens.wholeNumber(count); left > 0; left--) {
        int edge = draft.addEdge(source, people.person(requiredWord(), lines));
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
        int source = listedPerson(words.get(0));
        boolean valued = layout == Layout.EDGES && words.size() > 2;
        if (valued
            && (words.size() > 3
                || !(Cells.isNumber(words.get(2)) || Cells.isMissing(words.get(2))))) {
          throw lines.error(
              "A line of an edge list has two people and at most one number. Put labels that hold spaces in quotation marks, and write decimals with a point.");
        }
        for (String word : words.subList(1, valued ? 2 : words.size())) {
          int edge = draft.addEdge(source, listedPerson(word));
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

  private int listedPerson(String word) {
    boolean label = Tokens.wholeNumber(word) < 0 && byLabel.containsKey(Cells.key(word));
    return header.embeds("row") || label ? labelledPerson(word) : people.person(word, lines);
  }

  private int labelledPerson(String label) {
    Integer known = byLabel.get(Cells.key(label));
    if (known != null) {
      return known;
    }
    if (labelled == people.size()) {
      throw lines.error(
          "%s is one label more than the %s people counted at the top. Correct it or the count. If rows and columns are different things, this is a two-mode network, which must be projected onto the people first.",
          Cells.quoted(label), Words.number(people.size()));
    }
    byLabel.put(Cells.key(label), labelled);
    people.label(labelled, label);
    return labelled++;
  }

  private String requiredWord() throws IOException {
    String word = word();
    if (word == null) {
      throw lines.error(
          "The data ends before the matrix of %s people is complete. Complete it, or correct n, nm and format at the top.",
          Words.number(people.size()));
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
