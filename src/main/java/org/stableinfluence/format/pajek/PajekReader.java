package org.stableinfluence.format.pajek;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.MatrixCells;
import org.stableinfluence.format.draft.NumberedPeople;
import org.stableinfluence.format.draft.RelationChoice;
import org.stableinfluence.format.text.Entities;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** Reads a Pajek network (.net), or one network of a project (.paj) with the values that fit it. */
public final class PajekReader {
  private enum Section {
    OUTSIDE,
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX
  }

  private final TextFile file;
  private final Lines lines;
  private final Draft draft;
  private final MatrixCells cells;
  private final ColumnDraft weights;
  private final Map<String, String> relations = new LinkedHashMap<>();
  private final BitSet listed = new BitSet();
  private @Nullable NumberedPeople people;
  private Section section = Section.OUTSIDE;
  private boolean undirected;
  private boolean onlyMatrices = true;
  private String relation = "1";
  private long cellsRead;

  /** In a two-mode network, how many vertices are of the first mode; else 0. */
  private int rows;

  private PajekReader(TextFile file, Lines lines) {
    this.file = file;
    this.lines = lines;
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.cells = new MatrixCells(file, draft);
    this.weights = draft.edges().column(Draft.WEIGHT);
  }

  public static Draft read(TextFile file, RelationChoice choice) throws IOException {
    PajekProject project = PajekProject.of(file);
    List<String> names = project.networks().stream().map(PajekProject.Part::name).toList();
    if (names.isEmpty()) {
      throw file.error(
          project.values().isEmpty()
              ? "It has no line *Vertices, with which a Pajek network starts. Add one, with the number of people."
              : "This is a Pajek partition or vector: a value for each person, and no ties. Give it as the node table (--nodes) beside its network.");
    }
    PajekProject.Part network =
        project.networks().get(names.indexOf(choice.choose(names, false).get(0)));
    try (Lines lines = file.lines()) {
      PajekReader reader = new PajekReader(file, lines);
      network.read(lines, reader::add);
      reader.finish();
      project.addValues(reader.draft.people(), reader.people().size());
      return reader.draft;
    }
  }

  private void add(String line) {
    List<String> words = Tokens.of(line, "");
    if (line.charAt(0) == '*') {
      endMatrix();
      start(PajekProject.keyword(line), Tokens.of(PajekProject.afterKeyword(line), ""));
      return;
    }
    switch (section) {
      case VERTICES -> addVertex(words);
      case PAIRS -> addPair(words);
      case LISTS -> {
        int source = listedPerson(words.get(0));
        for (String word : words.subList(1, words.size())) {
          weights.setNumber(addEdge(source, listedPerson(word), relation), 1);
        }
      }
      case MATRIX -> words.forEach(this::addCell);
      case OUTSIDE -> throw lines.error("The line *Vertices must come before this one. Add it.");
    }
  }

  /** In a list, Pajek allows a sign before a vertex's number. */
  private int listedPerson(String word) {
    boolean minus = word.startsWith("-") && Tokens.wholeNumber(word.substring(1)) > 0;
    if (minus) {
      file.note(
          "Minus signs before vertex numbers in the lists were ignored: those ties count like the others. If they are negative ties, write them under *Arcs with their values.");
    }
    return people().person(minus ? word.substring(1) : word, lines);
  }

  private void start(String keyword, List<String> words) {
    if (keyword.equals("network")) {
      return;
    }
    if (keyword.equals("vertices")) {
      int size = Draft.claimedPeople(lines, words.isEmpty() ? "" : words.get(0));
      long firstMode = words.size() > 1 ? Tokens.wholeNumber(words.get(1)) : 0;
      if (firstMode > 0 && firstMode < size) {
        rows = (int) firstMode;
        BitSet first = new BitSet();
        first.set(0, rows);
        draft.setTwoModes(
            first,
            "line %s splits its %s vertices into %s and %s"
                .formatted(lines.number(), size, firstMode, size - firstMode));
      }
      people = new NumberedPeople(size);
      section = Section.VERTICES;
      return;
    }
    section =
        switch (keyword) {
          case "arcs", "edges" -> Section.PAIRS;
          case "arcslist", "edgeslist" -> Section.LISTS;
          case "matrix" -> Section.MATRIX;
          default ->
              throw lines.error(
                  "The section %s is not known. Use *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix.",
                  Cells.quoted("*" + keyword));
        };
    undirected = keyword.startsWith("edges");
    cellsRead = 0;
    relation = "1";
    if (!words.isEmpty() && words.get(0).startsWith(":")) {
      List<String> parts = new ArrayList<>(words);
      parts.set(0, words.get(0).substring(1));
      parts.remove("");
      relation = parts.isEmpty() ? relation : parts.get(0);
      if (parts.size() > 1) {
        relations.putIfAbsent(
            relation, Entities.decoded(String.join(" ", parts.subList(1, parts.size()))));
      }
    }
  }

  private void addVertex(List<String> words) {
    int person = people().person(words.get(0), lines);
    if (listed.get(person)) {
      throw lines.error(
          "Vertex %s is listed twice. If the ties start here, put *Arcs or *Edges above them.",
          person + 1);
    }
    listed.set(person);
    int place = 2;
    if (words.size() > 1) {
      people().label(person, Entities.decoded(words.get(1)));
    }
    if (words.size() > 3 && Cells.isNumber(words.get(2)) && Cells.isNumber(words.get(3))) {
      draft.people().column("x").setNumber(person, Cells.tieValue(words.get(place++)));
      draft.people().column("y").setNumber(person, Cells.tieValue(words.get(place++)));
    }
    noteTimes(words, place);
  }

  private void addPair(List<String> all) {
    boolean tagged = all.get(0).endsWith(":");
    List<String> words = tagged ? all.subList(1, all.size()) : all;
    if (words.size() < 2) {
      throw lines.error(
          "A tie needs the numbers of two people. Add the other, or remove the line.");
    }
    int edge =
        addEdge(
            people().person(words.get(0), lines),
            people().person(words.get(1), lines),
            tagged ? all.get(0).replace(":", "") : relation);
    String value = words.size() > 2 ? words.get(2) : "1";
    // Drawing options, such as "c Blue", may follow at once.
    boolean option =
        !value.isEmpty() && (Character.isLetter(value.charAt(0)) || value.charAt(0) == '[');
    if (!option && Tokens.wholeNumber(value) < 0 && !Cells.isNumber(value)) {
      throw lines.error("The tie's value " + Cells.quoted(value) + " is not a number. Correct it.");
    }
    weights.setTyped(edge, option && !Cells.isMissing(value) ? "1" : value);
    noteTimes(words, 2);
  }

  private int addEdge(int source, int target, String number) {
    int edge = draft.addEdge(source, target);
    onlyMatrices = false;
    if (undirected) {
      draft.markUndirected(edge);
    }
    tag(edge, number);
    return edge;
  }

  private void addCell(String cell) {
    int width = people().size() - rows;
    if (cellsRead == matrixCells()) {
      throw lines.error(
          "The matrix has more than %s rows of %s values. Correct it, or the count at the top.",
          cellsRead / Math.max(1, width), width);
    }
    int edge =
        cells.add(
            (int) (cellsRead / width), rows + (int) (cellsRead % width), cell, lines.number());
    cellsRead++;
    if (edge >= 0) {
      tag(edge, relation);
    }
  }

  /** Edges of the first relation stay untagged, which spares a column where there is only one. */
  private void tag(int edge, String number) {
    String name = relations.computeIfAbsent(number, key -> key);
    if (!number.equals(relations.keySet().iterator().next())) {
      draft.edges().column(Draft.RELATION).set(edge, name);
    }
  }

  private long matrixCells() {
    long size = people().size();
    return rows == 0 ? size * size : rows * (size - rows);
  }

  private void endMatrix() {
    long expected = section == Section.MATRIX ? matrixCells() : 0;
    if (cellsRead < expected) {
      throw lines.error(
          "The matrix ends after %s of its %s values. Complete it, or correct the count at the top.",
          Words.number(cellsRead), Words.number(expected));
    }
  }

  private void noteTimes(List<String> words, int from) {
    if (words.size() > from && words.get(words.size() - 1).endsWith("]")) {
      file.note("Time intervals were ignored: people and ties of all times were read together.");
    }
  }

  private void finish() {
    endMatrix();
    List<String> names = people().names(file);
    draft.setNames(names);
    cells.noteNonResponse(names);
    if (onlyMatrices && rows == 0) {
      draft.setKind(Draft.Kind.CELLS);
    }
    List<String> declared = relations.values().stream().distinct().toList();
    if (declared.size() > 1) {
      draft.edges().column(Draft.RELATION).setDefault(declared.get(0));
    }
    if (!declared.equals(List.of("1"))) {
      draft.setRelations(declared);
    }
  }

  private NumberedPeople people() {
    if (people == null) {
      throw lines.error("The line *Vertices is missing above. Add it, with the number of people.");
    }
    return people;
  }
}
