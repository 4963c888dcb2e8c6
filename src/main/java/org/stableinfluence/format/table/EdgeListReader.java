package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.NamedPeople;
import org.stableinfluence.format.draft.Spellings;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Reads a table with a row for each edge. A row with one name is a person without that edge. */
public final class EdgeListReader {
  /** One entry of the attributes that NetworkX writes in braces: {@code {'weight': 4}}. */
  private static final Pattern ENTRY =
      Pattern.compile("[{,]\\s*'([^']*+)':\\s*(?:'([^']*+)'|([^,}]*+))");

  /** Fewer people than this on a side say nothing about whether there are two modes. */
  private static final int TELLING_SIDE = 5;

  private final Sheet sheet;
  private final TextFile file;
  private final Draft draft;
  private final NamedPeople people;
  private final Headers.Ends ends;
  private final List<@Nullable ColumnDraft> columns = new ArrayList<>();
  private final BitSet senders = new BitSet();
  private final BitSet receivers = new BitSet();
  private final List<String> alone = new ArrayList<>();
  private int arrowColumn = -1;
  private int edgesOfFirstPair;

  private EdgeListReader(Sheet sheet) {
    this.sheet = sheet;
    this.file = sheet.file;
    this.draft = new Draft(file, Draft.Kind.ROWS);
    this.people = new NamedPeople(file);
    Optional<SheetRow> header = sheet.header();
    int first = header.filter(row -> row.size() > 2 && row.cell(0).isEmpty()).isPresent() ? 1 : 0;
    this.ends =
        header.flatMap(row -> Headers.ends(row.cells())).orElse(new Headers.Ends(first, first + 1));
  }

  public static Draft read(Sheet sheet, boolean guessedHeader, boolean insisted)
      throws IOException {
    if (sheet.sample().stream().allMatch(row -> row.width() < 2)) {
      throw sheet.file.error(
          sheet.sample().get(0).line(),
          "The rows have one cell each, and a tie needs two names. Part them with a comma, a semicolon, a tab or a space.");
    }
    EdgeListReader reader = new EdgeListReader(sheet);
    reader.nameColumns();
    sheet.readBody(reader::add);
    if (guessedHeader && sheet.header().isEmpty()) {
      reader.checkFirstRow();
    }
    reader.checkModes(insisted);
    reader.file.noteEach(
        reader.alone,
        "row names",
        "rows each name",
        "only one person (%s), who is in the network with no tie from that row.");
    reader.draft.expectDecimalCommas(sheet.suggestsDecimalCommas());
    Spellings.settle(reader.file, reader.people, reader.draft);
    return reader.draft;
  }

  private void nameColumns() {
    SheetRow header = sheet.header().orElse(null);
    List<SheetRow> rows = sheet.sampleOfBody();
    int width =
        header != null ? header.width() : rows.stream().mapToInt(SheetRow::size).max().orElse(2);
    for (int place = 0; place < Math.max(2, width); place++) {
      String name = header == null ? "" : header.cell(place);
      int at = place;
      boolean unused =
          name.isEmpty()
              && (place < ends.source()
                  || rows.stream()
                      .allMatch(row -> row.cell(at).isEmpty() || isBraces(row.cell(at))));
      if (place == ends.source() || place == ends.target() || unused) {
        columns.add(null);
        continue;
      }
      if (name.isEmpty()) {
        boolean values =
            place == 2 && rows.stream().limit(50).anyMatch(row -> Cells.isNumber(row.cell(2)));
        name = values ? Draft.WEIGHT : "column" + (place + 1);
      }
      arrowColumn = Headers.word(name).equals("type") ? place : arrowColumn;
      columns.add(draft.edges().add(name));
    }
    if (header != null && Headers.ends(header.cells()).isEmpty()) {
      file.note(
          "The first row was read as a header, with %s and %s as the two ends of each tie.",
          Cells.quoted(header.cell(ends.source())), Cells.quoted(header.cell(ends.target())));
    }
  }

  private void add(SheetRow row) {
    if (row.size() > columns.size()) {
      throw sheet.tooWide(row, columns.size());
    }
    String from = row.cell(ends.source());
    String to = row.cell(ends.target());
    if (Names.isNobody(from) || Names.isNobody(to)) {
      addIncomplete(row, from, to);
      return;
    }
    int source = person(row, from);
    int target = person(row, to);
    senders.set(source);
    receivers.set(target);
    edgesOfFirstPair += source < 2 || target < 2 ? 1 : 0;
    int edge = draft.addEdge(source, target);
    for (int place = 0; row.size() > 2 && place < row.size(); place++) {
      ColumnDraft column = columns.get(place);
      if (column != null) {
        column.setTyped(edge, row.cell(place));
      } else if (place > ends.target() && isBraces(row.cell(place))) {
        Matcher entry = ENTRY.matcher(row.cell(place));
        while (entry.find()) {
          String value = entry.group(entry.group(2) == null ? 3 : 2);
          draft.edges().column(entry.group(1)).setTyped(edge, value.strip());
        }
      }
    }
    if (arrowColumn >= 0 && row.cell(arrowColumn).equalsIgnoreCase("undirected")) {
      draft.markUndirected(edge);
    }
  }

  private void addIncomplete(SheetRow row, String from, String to) {
    if (Names.isTotal(row.cell(0)) && people.find(row.cell(0)) < 0) {
      file.note("The row of totals was skipped.");
    } else if (from.isEmpty() && !Names.isNobody(to)) {
      throw file.error(
          row.line(),
          "The tie to %s has no source. Fill in who it is from (a spreadsheet may show one name for several rows), or remove the row.",
          Cells.quoted(to));
    } else if (Names.isNobody(from) && Names.isNobody(to)) {
      file.note("Rows that name nobody were skipped.");
    } else {
      String name = Names.isNobody(from) ? to : from;
      boolean split = name.chars().anyMatch(c -> " \t,;|".indexOf(c) >= 0);
      if (split && people.find(name) < 0 && (row.width() == 1 || Names.isRemark(name))) {
        throw row.stray(file);
      }
      person(row, name);
      alone.add(name);
    }
  }

  private int person(SheetRow row, String name) {
    int known = people.find(name);
    if (known >= 0) {
      return known;
    }
    if (name.indexOf('\n') >= 0) {
      throw file.error(
          row.line(),
          "The name %s runs over several lines. Remove the line break or the stray quotation mark.",
          Cells.quoted(name));
    }
    return people.person(name);
  }

  private static boolean isBraces(String cell) {
    return cell.startsWith("{") && cell.endsWith("}");
  }

  /** A first row whose names never come again may be a header in words that are not known. */
  private void checkFirstRow() {
    List<SheetRow> rows = sheet.sampleOfBody();
    SheetRow first = rows.get(0);
    if (edgesOfFirstPair != 1
        || rows.size() < 3
        || first.size() < 2
        || Cells.isNumber(first.cell(0))) {
      return;
    }
    String pair = Cells.quoted(first.cell(0)) + " and " + Cells.quoted(first.cell(1));
    List<String> looks = List.of(look(first.cell(0)), look(first.cell(1)));
    if (rows.stream()
        .skip(1)
        .noneMatch(row -> looks.contains(look(row.cell(0))) || looks.contains(look(row.cell(1))))) {
      throw file.error(
          first.line(),
          "It is not clear whether %s are people or the names of columns. Say whether the first row is a header (--header yes or no), or call the columns source and target.",
          pair);
    }
    file.note(
        "The first row was read as a tie between %s, who appear nowhere else. If it is a header, call the columns source and target.",
        pair);
  }

  /** What kind of name this is: whether it starts with a capital, and has digits or spaces. */
  private static String look(String name) {
    return List.of(
            !name.isEmpty() && Character.isUpperCase(name.charAt(0)),
            name.chars().anyMatch(Character::isDigit),
            name.contains(" "))
        .toString();
  }

  private void checkModes(boolean insisted) throws IOException {
    if (insisted) {
      return;
    }
    if (file.head().startsWith("% bip")) {
      throw file.twoMode("its first line says");
    }
    Optional<SheetRow> header = sheet.header();
    if (senders.isEmpty()) {
      return;
    }
    if (header.isPresent()) {
      String from = header.get().cell(ends.source());
      String to = header.get().cell(ends.target());
      if (Headers.namesGroups(from) != Headers.namesGroups(to)) {
        throw file.twoMode("its rows link " + Cells.quoted(from) + " to " + Cells.quoted(to));
      }
    }
    if (!senders.intersects(receivers)
        && Math.max(senders.cardinality(), receivers.cardinality()) >= TELLING_SIDE
        && Math.min(senders.cardinality(), receivers.cardinality()) > 1) {
      file.note(
          "Nobody is both a source and a target. If one side is events or groups, this is a two-mode network, and they were counted as people; project it onto the people first.");
    }
  }
}
