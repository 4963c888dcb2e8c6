package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.text.Words;

/** Tells an edge list from a matrix or a nomination list, and asks where it cannot. */
public final class Shape {
  private Shape() {}

  public static Layout of(Sheet sheet, boolean weighted) throws IOException {
    Optional<SheetRow> header = sheet.header();
    Optional<Headers.Ends> ends = header.flatMap(row -> Headers.ends(row.cells()));
    // Labels such as id1, id2 look like two ends, so a matrix is ruled out first.
    boolean numbered =
        ends.isPresent()
            && Headers.isPair(name(sheet, ends.get().source()), name(sheet, ends.get().target()));
    if (ends.isPresent() && !numbered) {
      return NominationColumns.isNumbered(header.get(), ends.get().target())
          ? Layout.NOMINATIONS
          : Layout.EDGE_LIST;
    }
    if (header.isPresent() && header.get().cells().stream().anyMatch(Headers::namesModelInput)) {
      if (hasOneRowEach(sheet.sampleOfBody(), 0) && !NominationColumns.isSurvey(sheet)) {
        throw peopleTable(sheet, header.get());
      }
    } else if (Headers.namesContacts(name(sheet, 1)) && NominationColumns.isSurvey(sheet)) {
      return Layout.NOMINATIONS;
    } else if (MatrixLayout.recognized(sheet).isPresent()) {
      if (header.isEmpty()) {
        new BareTable(sheet).refuseIfPaddedSurvey();
      }
      return Layout.MATRIX;
    }
    if (numbered) {
      return Layout.EDGE_LIST;
    }
    if (header.isPresent()) {
      return underUnknownHeader(sheet, header.get());
    }
    return weighted ? Layout.EDGE_LIST : new BareTable(sheet).layout();
  }

  private static String name(Sheet sheet, int place) {
    return sheet.header().map(row -> row.cell(place)).orElse("");
  }

  private static Layout underUnknownHeader(Sheet sheet, SheetRow header) {
    List<SheetRow> rows = sheet.sampleOfBody();
    if (NominationColumns.isSurvey(sheet)) {
      return Layout.NOMINATIONS;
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
    return Layout.EDGE_LIST;
  }

  private static RuntimeException peopleTable(Sheet sheet, SheetRow header) {
    return sheet.file.error(
        "This looks like a table of people (%s), not of ties. Give it as the node table (--nodes) beside a network. If it does hold ties, call their two columns source and target, or say what it is (--format edge-list or nominations).",
        Words.examples(header.filled(), 5));
  }

  static boolean hasOneRowEach(List<SheetRow> rows, int place) {
    return column(rows, place).size() == rows.size();
  }

  public static Set<String> column(List<SheetRow> rows, int place) {
    return rows.stream()
        .map(row -> row.cell(place))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }
}
