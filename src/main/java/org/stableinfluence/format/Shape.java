package org.stableinfluence.format;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** Tells an edge list from a matrix or a nomination list, and asks where it cannot. */
final class Shape {
  private Shape() {}

  static Format of(Sheet sheet, boolean weighted) throws IOException {
    Optional<Row> header = sheet.header();
    Optional<Headers.Ends> ends = header.flatMap(row -> Headers.ends(row.cells()));
    // Labels such as id1, id2 look like two ends, so a matrix is ruled out first.
    boolean numbered =
        ends.isPresent()
            && Headers.isPair(name(sheet, ends.get().source()), name(sheet, ends.get().target()));
    if (ends.isPresent() && !numbered) {
      return NominationColumns.isNumbered(header.get(), ends.get().target())
          ? Format.NOMINATIONS
          : Format.EDGE_LIST;
    }
    if (header.isPresent() && header.get().cells().stream().anyMatch(Headers::namesModelInput)) {
      if (hasOneRowEach(sheet.sampleOfBody(), 0) && !NominationColumns.isSurvey(sheet)) {
        throw peopleTable(sheet, header.get());
      }
    } else if (Headers.namesContacts(name(sheet, 1)) && NominationColumns.isSurvey(sheet)) {
      return Format.NOMINATIONS;
    } else if (MatrixLayout.recognized(sheet).isPresent()) {
      return Format.MATRIX;
    }
    if (numbered) {
      return Format.EDGE_LIST;
    }
    return header.isPresent() ? underUnknownHeader(sheet, header.get()) : headless(sheet, weighted);
  }

  private static String name(Sheet sheet, int place) {
    return sheet.header().map(row -> row.cell(place)).orElse("");
  }

  private static Format underUnknownHeader(Sheet sheet, Row header) {
    List<Row> rows = sheet.sampleOfBody();
    if (NominationColumns.isSurvey(sheet)) {
      return Format.NOMINATIONS;
    }
    int first = header.cell(0).isEmpty() ? 1 : 0;
    if (hasOneRowEach(rows, first) && !Headers.namesGroups(header.cell(first + 1))) {
      boolean counting =
          rows.size() > 3
              && header.size() > first + 2
              && IntStream.range(0, rows.size())
                  .allMatch(i -> Tokens.wholeNumber(rows.get(i).cell(first)) == i + 1);
      if (counting || Headers.namesPeople(header.cell(first))) {
        throw peopleTable(sheet, header);
      }
    }
    return Format.EDGE_LIST;
  }

  private static Format headless(Sheet sheet, boolean weighted) {
    List<Row> rows = sheet.sampleOfBody();
    int widest = rows.stream().mapToInt(Row::size).max().orElse(0);
    if (widest <= 2 || weighted || rows.get(0).cell(2).startsWith("{")) {
      return Format.EDGE_LIST;
    }
    if (isSif(rows)) {
      sheet.file().note("The file was read as SIF: a source, a relation and targets in each row.");
      return Format.SIF;
    }
    boolean ragged = rows.stream().anyMatch(row -> row.size() > 1 && row.size() < widest);
    boolean survey = hasOneRowEach(rows, 0) && rows.stream().allMatch(Shape::namesNobodyTwice);
    Set<String> names = new HashSet<>(column(rows, 0));
    List<String> named = cellsFrom(rows, 1);
    if (survey
        && ragged
        && widest > 3
        && 4 * named.stream().filter(names::contains).count() >= 3L * named.size()) {
      return Format.NOMINATIONS;
    }
    names.addAll(column(rows, 1));
    List<String> extras = cellsFrom(rows, 2);
    boolean surelyNames =
        extras.stream().anyMatch(cell -> names.contains(cell) && !Cells.isNumber(cell));
    boolean perhapsIds =
        survey && names.containsAll(extras) && (ragged || !extras.stream().allMatch("1"::equals));
    if (surelyNames || perhapsIds || (ragged && sheet.isSpaced())) {
      Row wide = rows.stream().filter(row -> row.size() == widest).findFirst().orElseThrow();
      throw sheet
          .file()
          .error(
              wide.line(),
              "It is not clear whether %s is a person or a value of the tie. Say whether this is an edge list or a nomination list (--format edge-list or nominations), or add a header such as source,target,weight.%s"
                  .formatted(
                      Cells.quoted(wide.cell(widest - 1)),
                      sheet.isSpaced() ? " Put names that hold spaces in quotation marks." : ""));
    }
    return Format.EDGE_LIST;
  }

  /** As in "A knows B": names at both ends, and a few other words between them. */
  private static boolean isSif(List<Row> rows) {
    Set<String> sources = column(rows, 0);
    Set<String> relations = column(rows, 1);
    List<String> targets = cellsFrom(rows, 2);
    return targets.stream().anyMatch(cell -> sources.contains(cell) && !Cells.isNumber(cell))
        && 2 * relations.size() <= rows.size()
        && Collections.disjoint(relations, sources)
        && Collections.disjoint(relations, targets);
  }

  private static boolean namesNobodyTwice(Row row) {
    return Set.copyOf(row.filled()).size() == row.filled().size();
  }

  private static List<String> cellsFrom(List<Row> rows, int place) {
    return rows.stream()
        .flatMap(row -> row.cells().stream().skip(place))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static RuntimeException peopleTable(Sheet sheet, Row header) {
    return sheet
        .file()
        .error(
            "This looks like a table of people (%s), not of ties. Give it as the node table (--nodes) beside a network. If it does hold ties, call their two columns source and target, or say what it is (--format edge-list or nominations)."
                .formatted(Words.examples(header.filled(), 5)));
  }

  static boolean hasOneRowEach(List<Row> rows, int place) {
    return column(rows, place).size() == rows.size();
  }

  static Set<String> column(List<Row> rows, int place) {
    return rows.stream()
        .map(row -> row.cell(place))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }
}
