package org.stableinfluence.format.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.HashSet;
import java.util.TreeSet;
import java.util.LinkedHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.IntStream;
import java.util.stream.Collectors;
import java.util.regex.Pattern;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.format.text.Codes;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.draft.RelationChoice;
/** Proposes a survey sheet's respondents, nomination columns, wave, groups and codes. */
final class SurveyProposal {
  private static final Pattern DENIAL = Pattern.compile("(?i)\\b(no|not|none|never|nobody|unknown|myself|nie|nicht|kein\\w*|jamais|pas|nunca|não)\\b|n['’]t\\b|this is me");

  private final Sheet sheet;
  private final TextFile file;
  private final Columns columns;
  private final Description said;
  private final RelationChoice choice;
  private final Survey survey;
  private final Field respondent;
  private List<SheetRow> rows;
  private @Nullable Field waveColumn;

  private SurveyProposal(Sheet sheet, RelationChoice choice) throws IOException {
    this.sheet = sheet;
    this.file = sheet.file;
    this.columns = sheet.columns();
    this.said = file.said();
    this.choice = choice;
    this.rows = sheet.body();
    this.survey = sheet.isSampledWhole() ? sheet.survey() : Survey.of(sheet, rows);
    this.respondent = columns.one(said, Aspect.ID_COLUMN).orElse(survey.respondent());
  }

  static void make(Sheet sheet, RelationChoice choice) throws IOException {
    new SurveyProposal(sheet, choice).make();
  }

  private void make() throws IOException {
    boolean grid = survey.isGrid() || said.is(Aspect.FORMAT, Proposal.MATRIX);
    file.describe(Aspect.FORMAT, grid ? Proposal.MATRIX : Proposal.NOMINATIONS);
    file.describe(Aspect.ID_COLUMN, columns.reference(respondent));
    file.describe(Aspect.RELATION, "");
    chooseWaveOfRows();
    List<Field> fields = chooseColumns();
    Set<String> ids = sheet.ids(respondent);
if (ids.size() < sheet.body().size()) { querySecondRows(fields.stream().map(Field::first).toList()); }
    if (grid) {
      queryGrid(fields, ids);
    } else {
      proposeCodes(fields, ids);
    }
  }

  /** A panel in long form has a row for each respondent and wave. */
  private void chooseWaveOfRows() {
    List<String> references = IntStream.range(0, columns.size()).mapToObj(columns::reference).toList();
    OptionalInt named = columns.where(name -> Headers.namesWaves(name) || Headers.namesRelations(name)).findFirst();
    Optional<Field> wave = choice.takeColumn(references).flatMap(columns::find);
    if (wave.isEmpty() && named.isPresent() && secondRow(null) != null) {
      Field field = Field.at(named.getAsInt());
      // Years of birth or kinds of school do not tell a respondent's rows apart.
      wave = Optional.of(field).filter(column -> 10 * secondRows(column).count() < secondRows(null).count());
    }
    if (wave.isPresent()) {
      Field column = wave.get();
      List<String> chosen = choice.choose(List.copyOf(column.values(rows)), true, "values of " + columns.shown(column));
      file.describe(Aspect.RELATION, columns.reference(column) + "=" + String.join("+", chosen));
      rows = rows.stream().filter(row -> chosen.contains(column.in(row))).toList();
      waveColumn = column;
    }
  }

  private List<Field> chooseColumns() {
    List<Field> stated = columns.nominations(said);
    if (stated.stream().anyMatch(field -> field.equals(respondent))) {
      throw file.error("The respondent's own column, %s, is among the nomination columns. Leave it out there.", columns.shown(respondent));
    }
    List<Series> series = stated.isEmpty() || survey.isGrid() ? survey.series() : Series.among(columns, stated.stream().map(Field::first).toList());
    boolean insisted = said.has(Aspect.FORMAT) && series.stream().anyMatch(one -> !one.name().equals(Series.UNNAMED));
if (stated.isEmpty() && !insisted && series.stream().noneMatch(Series::sure)) {
      throw unsure(series);
    }
    if (!stated.isEmpty() && !choice.isOpen()) {
      return stated;
    }
    // The question and the wave may be said in either order.
    List<String> names = choice.take(series.stream().map(Series::name).distinct().toList(), true);
    series = kept(series, Series::name, names);
    List<String> waves = series.stream().map(Series::wave).filter(wave -> !wave.isEmpty()).distinct().toList();
    if (!choice.took(RelationChoice.ALL)) {
      series = kept(series, Series::wave, choice.choose(waves, true, "waves"));
    }
    if (names.isEmpty() && (waves.isEmpty() || !choice.took(RelationChoice.ALL))) {
      series = kept(series, Series::name, choice.choose(series.stream().map(Series::name).distinct().toList(), true));
    } else if (!names.isEmpty()) {
      file.note("Of the file's relations, %s %s read.", Words.examples(names), names.size() == 1 ? "was" : "were");
    }
    List<Integer> places = series.stream().flatMap(one -> one.places().stream()).sorted().toList();
    file.describe(Aspect.NOMINATION_COLUMNS, stated.stream().anyMatch(field -> field.places().size() > 1)
        ? stated.stream().filter(field -> places.contains(field.first())).map(columns::reference).toList() : columns.references(places));
    return columns.nominations(file.described());
  }

  /** Those with a chosen label, or with none; all if nothing was chosen. */
  private static List<Series> kept(List<Series> series, Function<Series, String> label, List<String> chosen) {
    return series.stream().filter(one -> chosen.isEmpty() || label.apply(one).isEmpty() || chosen.contains(label.apply(one))).toList();
  }

  private RuntimeException unsure(List<Series> possible) {
    List<Series> offered = possible.isEmpty()
        ? Series.among(columns, IntStream.range(Collections.max(respondent.places()) + 1, columns.size()).boxed().toList()).stream()
            .sorted(Comparator.comparing(one -> -one.places().size())).toList()
        : possible;
    if (offered.isEmpty()) {
      return file.error("No column names other respondents. Put each respondent's ID first, and the IDs they named in columns such as friend1, friend2.");
    }
    Stream<Answer> answers = offered.stream().limit(3).map(one -> Answer.of(
        "those in %s name people in %s".formatted(columns.shown(respondent), Words.examples(one.places().stream().map(columns::reference).toList())),
        Aspect.NOMINATION_COLUMNS, columns.references(one.places())).and(Aspect.ID_COLUMN, columns.reference(respondent)));
    return file.ask("It is not clear which columns name people: %s of what they hold are IDs in %s.".formatted(possible.isEmpty() ? "few or none" : "only some", columns.shown(respondent)),
        Stream.concat(answers, Stream.of(Answer.of("it is the table of people beside a network", Aspect.NODES, file.name()))).toArray(Answer[]::new));
  }

  private void querySecondRows(List<Integer> taken) {
    SheetRow second = secondRow(waveColumn);
    if (second == null || said.is(Aspect.WITHIN, Description.NONE)) {
      return;
    }
    String finding = Cells.quoted(respondent.in(second)) + " has a second row.";
    if (said.has(Aspect.WITHIN)) {
      throw file.error(second.line(), finding + " Keep one row for each respondent in each group.");
    }
    List<Answer> answers = new ArrayList<>();
    Survey.restart(sheet, rows, respondent, taken).ifPresent(place ->
        answers.add(Answer.of("IDs start again within " + columns.shown(Field.at(place)), Aspect.WITHIN, columns.reference(place))));
    answers.add(Answer.of("both are the same person's, and count together", Aspect.WITHIN, Description.NONE));
    throw file.ask(second.line(), finding + (answers.size() == 1 ? " Namesakes need different names." : ""), answers.toArray(Answer[]::new));
  }

  private @Nullable SheetRow secondRow(@Nullable Field wave) {
    return secondRows(wave).findFirst().orElse(null);
  }

  private Stream<SheetRow> secondRows(@Nullable Field wave) {
    Within within = Within.described(sheet);
    Set<String> seen = new HashSet<>();
    return rows.stream().filter(row -> !respondent.in(row).isEmpty()
        && !seen.add(within.name(row, Names.tidy(respondent.in(row))) + "\n" + (wave == null ? "" : wave.in(row))));
  }

  /** Takes the usual codes for nobody, and asks about anything else that fills places. */
  private void proposeCodes(List<Field> fields, Set<String> ids) {
    Map<String, Integer> times = new LinkedHashMap<>();
    Set<String> repeated = new HashSet<>();
    for (SheetRow row : rows) {
      for (int place = 0; place < fields.size(); place++) {
for (String cell : NameLists.split(fields.get(place).in(row), ids, false)) {
// Of the respondents, a few are enough to show that the cells are no marks.
if (!Names.isNobody(cell) && !file.codes().contains(cell) && (times.size() <= 2 + fields.size() || !ids.contains(cell))) {
times.merge(cell, 1, Integer::sum);
if (fields.subList(0, place).stream().anyMatch(field -> field.in(row).equals(cell))) { repeated.add(cell); }
} }
}
    }
    long highest = ids.stream().mapToLong(Tokens::wholeNumber).max().orElse(0);
    List<String> strangers = times.keySet().stream().filter(name -> !ids.contains(Names.loose(name))).toList();
    List<String> codes = file.codes().isClosed() ? List.of() : strangers.stream().filter(name -> Codes.isLikely(name, highest)).toList();
    codes.forEach(times::remove);
    boolean marks = times.size() <= Math.max(1, fields.size() / 3) && !repeated.isEmpty() && times.keySet().stream().allMatch(cell -> cell.length() == 1 || Cells.yesNo(cell).isPresent());
    marks |= !times.isEmpty() && times.keySet().stream().allMatch(cell -> !Cells.isNumber(cell) && Cells.yesNo(cell).isPresent() && strangers.contains(cell));
    if ((marks || times.isEmpty()) && !said.has(Aspect.FORMAT)) {
      Answer grid = Answer.of("each column is a person, and the cells are values of ties", Aspect.FORMAT, Proposal.MATRIX)
          .and(Aspect.NOMINATION_COLUMNS, file.described().get(Aspect.NOMINATION_COLUMNS).toArray(String[]::new));
      Answer list = Answer.of(marks ? "they are people" : "nobody was named", Aspect.FORMAT, Proposal.NOMINATIONS);
      throw marks ? file.ask("All the nominations would go to %s.".formatted(Words.examples(List.copyOf(times.keySet()))), grid, list) : file.ask("The nomination columns name nobody.", list);
    }
    List<String> hubs = strangers.stream().filter(name -> {
      int count = times.getOrDefault(name, 0);
      return count > 2 && (repeated.contains(name) ? 10 * count > rows.size() && 5L * repeated.size() <= times.size() + ids.size() : rows.size() >= 5 && 2 * count > rows.size() && (highest > 0) != Cells.isNumber(name));
    }).toList();
    if (!hubs.isEmpty() && !file.codes().isClosed() && !said.has(Aspect.PROJECT)) {
      throw file.ask("%s may be a code for nobody: it has no row, and is named again and again.".formatted(Words.examples(hubs)),
          file.codes().adding(hubs, "nobody"), file.codes().closing("that is a person"));
    }
    if (strangers.size() == times.size() + codes.size() && times.size() > 2
        && !said.has(Aspect.NOMINATION_COLUMNS) && !said.has(Aspect.ID_COLUMN) && !said.has(Aspect.FORMAT) && !said.has(Aspect.PROJECT)) {
      throw file.ask("None of those named (%s) is a respondent in %s (%s).".formatted(Words.examples(List.copyOf(times.keySet())), columns.shown(respondent), Words.examples(List.copyOf(respondent.values(rows)))),
          Answer.of("that is the right column for the respondents", Aspect.ID_COLUMN, columns.reference(respondent)));
    }
    file.describe(Aspect.NO_TIE, Stream.concat(said.get(Aspect.NO_TIE).stream(), codes.stream()).toList());
  }

  /** Asks about a roster that lacks respondents, and about answers that are not plainly ties. */
  private void queryGrid(List<Field> fields, Set<String> ids) {
    Grid grid = new Grid(columns, fields.stream().map(Field::first).toList(), ids);
    List<String> roster = fields.stream().map(field -> grid.person(field.first())).distinct().toList();
    Set<String> listed = roster.stream().map(Names::loose).collect(Collectors.toSet());
    List<String> unlisted = respondent.values(rows).stream().filter(name -> !listed.contains(Names.loose(name))).toList();
    List<String> silent = roster.stream().filter(name -> !ids.contains(Names.loose(name))).toList();
    if (!unlisted.isEmpty() && !silent.isEmpty() && !said.has(Aspect.ID_COLUMN) && !said.has(Aspect.PROJECT)) {
      throw file.ask("There is a row but no column for %s, and a column but no row for %s. Spell each name alike on both sides.".formatted(Words.examples(unlisted), Words.examples(silent)),
          Answer.of("they are different people", Aspect.ID_COLUMN, columns.reference(respondent)));
    }
    Set<String> answers = new TreeSet<>();
    for (Field field : fields) {
      field.values(rows).stream().filter(cell -> !Cells.isMissing(cell) && !cell.equals(grid.person(field.first()))).forEach(answers::add);
    }
    Codes codes = file.codes();
    List<String> open = answers.stream().filter(answer -> !codes.contains(answer)).toList();
    boolean words = open.stream().anyMatch(answer -> Double.isNaN(Cells.tieValue(answer)));
    boolean scale = open.size() > 1 && open.stream().allMatch(answer -> Cells.isNumber(answer) && Cells.tieValue(answer) > 0);
    boolean settled = !codes.isEmpty() && said.get(Aspect.NO_TIE).stream().allMatch(code -> Cells.isNumber(code) || answers.stream().anyMatch(answer -> Codes.isSame(code, answer)));
    if ((words || scale) && !settled && !codes.isClosed()) {
      List<String> denials = scale ? List.of(open.get(open.equals(List.of("1", "2")) ? 1 : 0)) : answers.stream().filter(DENIAL.asPredicate()).toList();
      Answer all = codes.closing("each is a tie");
      String finding = "It is not clear which answers mean a tie: %s.".formatted(Words.examples(open, 12));
      throw denials.isEmpty() ? file.ask(finding, all, codes.adding(open.subList(0, 1), "no tie"))
          : file.ask(finding, Answer.of(Words.examples(denials, 10) + (denials.size() == 1 ? " means" : " mean") + " no tie", Aspect.NO_TIE, denials), all);
    }
  }
}
