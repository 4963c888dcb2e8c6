package org.stableinfluence.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
      if (header.isEmpty()) {
        new BareTable(sheet).refuseIfPaddedSurvey();
      }
      return Format.MATRIX;
    }
    if (numbered) {
      return Format.EDGE_LIST;
    }
    if (header.isPresent()) {
      return underUnknownHeader(sheet, header.get());
    }
    return weighted ? Format.EDGE_LIST : new BareTable(sheet).format();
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
