package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.NamedPeople;
import org.stableinfluence.format.draft.NonResponse;
import org.stableinfluence.format.draft.RelationChoice;
import org.stableinfluence.format.draft.Spellings;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** Reads a survey sheet: a row for each respondent, who points to the people they named. */
public final class NominationReader {

  private static final Pattern CODE = Pattern.compile("0|-\\d+|9+[6-9]|8{2,}|7{2,}|none|nobody");

  private static final int NOBODY = -1;
  private static final int UNCLEAR = -2;

  private final TextFile file;
  private final Draft draft;
  private final NamedPeople people;
  private final Map<String, Integer> byLooseName = new HashMap<>();
  private final Set<String> codes = new LinkedHashSet<>();
  private final Set<String> respelled = new LinkedHashSet<>();
  private long highestId;

  private NominationReader(TextFile file) {
    this.file = file;
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.people = new NamedPeople(file);
  }

  public static Draft read(Sheet sheet, RelationChoice choice) throws IOException {
    List<SheetRow> rows = new ArrayList<>();
    sheet.readBody(rows::add);
    if (!rows.isEmpty() && Names.isTotal(rows.get(rows.size() - 1).cell(0))) {
      rows.remove(rows.size() - 1);
      sheet.file.note("The row of totals was skipped.");
    }
    NominationColumns columns = NominationColumns.of(sheet, rows, true);
    if (columns.questions().isEmpty()) {
      throw sheet.file.error(
          "No column names other respondents. Put each respondent's ID first, and the IDs they named in columns such as friend1, friend2.");
    }
    NominationReader reader = new NominationReader(sheet.file);
    rows.forEach(row -> reader.addRespondent(row, row.cell(columns.respondent())));
    sheet.header().ifPresent(header -> reader.keepAttributes(header, rows, columns));
    List<Integer> places =
        choice.choose(List.copyOf(columns.questions().keySet()), true).stream()
            .flatMap(question -> columns.questions().getOrDefault(question, List.of()).stream())
            .toList();
    sheet.file.note(
        "The file was read as a nomination list of %s, each pointing to those they named%s.",
        Words.count(rows.size(), "respondent", "respondents"),
        sheet
            .header()
            .map(
                header ->
                    " in "
                        + Words.examples(
                            places.stream()
                                .map(header::cell)
                                .filter(name -> !name.isEmpty())
                                .toList(),
                            10))
            .orElse(""));
    BitSet lists = new BitSet();
    sheet
        .header()
        .ifPresent(
            header -> places.forEach(p -> lists.set(p, Headers.namesContactLists(header.cell(p)))));
    reader.addNominations(rows, places, lists);
    reader.draft.expectDecimalCommas(sheet.suggestsDecimalCommas());
    return reader.draft;
  }

  /** Whether the cell is what a codebook might put where nobody was named, such as 0 or 99. */
  static boolean isCode(String cell) {
    return CODE.matcher(cell).matches();
  }

  private void addRespondent(SheetRow row, String name) {
    if (row.size() == 1 && Names.isRemark(name)) {
      throw row.stray(file);
    }
    if (name.isEmpty() || people.find(name) >= 0) {
      throw file.error(
          row.line(),
          name.isEmpty()
              ? "The row does not say who the respondent is. Fill that in, or remove the row."
              : "%s has a second row. Keep one row for each respondent."
                  .formatted(Cells.quoted(name)));
    }
    byLooseName.merge(Names.loose(name), people.person(name), (one, other) -> UNCLEAR);
    highestId = Math.max(highestId, Tokens.wholeNumber(name));
  }

  private void keepAttributes(SheetRow header, List<SheetRow> rows, NominationColumns columns) {
    BitSet used = new BitSet();
    used.set(columns.respondent());
    columns.questions().values().forEach(places -> places.forEach(used::set));
    for (int place = used.nextClearBit(0);
        place < header.size();
        place = used.nextClearBit(place + 1)) {
      if (!header.cell(place).isEmpty()) {
        ColumnDraft column = draft.people().add(header.cell(place));
        for (int person = 0; person < rows.size(); person++) {
          column.setTyped(person, rows.get(person).cell(place));
        }
      }
    }
  }

  private void addNominations(List<SheetRow> rows, List<Integer> places, BitSet lists) {
    BitSet asked = new BitSet();
    places.forEach(asked::set);
    List<String> silent = new ArrayList<>();
    for (int person = 0; person < rows.size(); person++) {
      SheetRow row = rows.get(person);
      int marked = 0;
      for (int place = asked.nextSetBit(0);
          place >= 0 && place < row.size();
          place = asked.nextSetBit(place + 1)) {
        marked += !row.cell(place).isEmpty() && Names.isNobody(row.cell(place)) ? 1 : 0;
        for (String name : NominationColumns.people(row.cell(place), lists.get(place))) {
          int named = nominee(name);
          if (named != NOBODY) {
            draft.addEdge(person, named);
          }
        }
      }
      if (marked > 0 && marked == places.size()) {
        silent.add(people.keys().get(person));
      }
    }
    NonResponse.note(file, silent, 0);
    file.noteAny(codes, "Codes that are nobody's ID were taken to mean that nobody was named: %s.");
    file.noteAny(respelled, "Names were matched to respondents in spite of capitals or zeros: %s.");
    file.noteEach(
        people.keys().subList(rows.size(), people.size()),
        "person who was named has",
        "people who were named have",
        "no row (%s); they are in the network with the ties that others reported.");
    Spellings.settle(file, people, draft);
  }

  private int nominee(String name) {
    int known = people.find(name);
    if (known >= 0 || Names.isNobody(name)) {
      return known;
    }
    String loose = Names.loose(name);
    int alike = byLooseName.getOrDefault(loose, UNCLEAR);
    if (alike != UNCLEAR) {
      respelled.add(name);
      return alike;
    }
    long number = Tokens.wholeNumber(loose);
    // 99 among IDs up to 120 is someone who did not respond.
    if (isCode(loose) && (number <= 0 || number > highestId + highestId / 10)) {
      codes.add(name);
      return NOBODY;
    }
    int outsider = people.person(Names.withoutZeroDecimals(name));
    byLooseName.putIfAbsent(loose, outsider);
    return outsider;
  }
}
