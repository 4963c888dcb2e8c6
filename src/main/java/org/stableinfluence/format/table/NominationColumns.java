package org.stableinfluence.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;

/**
 * Which columns of a survey sheet name people.
 *
 * @param respondent the column that says whose row it is
 * @param questions the columns of each question, by its name
 */
record NominationColumns(int respondent, Map<String, List<Integer>> questions) {
  private static final String UNNAMED = "nominations";

  /** Whether the table has a row for each respondent, and columns that plainly name others. */
  static boolean isSurvey(Sheet sheet) {
    List<SheetRow> rows = sheet.sampleOfBody();
    NominationColumns columns = of(sheet, rows, false);
    return !columns.questions().isEmpty()
        && 10 * Shape.column(rows, columns.respondent()).size() >= 7 * rows.size();
  }

  /** Whether the column is one of a series, such as alter, alter2, alter3. */
  static boolean isNumbered(SheetRow header, int place) {
    String stem = Headers.stem(header.cell(place));
    return header.cells().stream().filter(name -> Headers.stem(name).equals(stem)).count() > 1;
  }

  /** With {@code insisted}, the user says it is a survey, so numbers that match IDs are people. */
  static NominationColumns of(Sheet sheet, List<SheetRow> rows, boolean insisted) {
    SheetRow header = sheet.header().orElse(null);
    if (header == null) {
      int width = rows.stream().mapToInt(SheetRow::size).max().orElse(1);
      return new NominationColumns(0, Map.of(UNNAMED, IntStream.range(1, width).boxed().toList()));
    }
    List<Integer> candidates =
        IntStream.range(0, header.size())
            .filter(place -> Headers.namesPeople(header.cell(place)))
            .limit(3)
            .boxed()
            .collect(Collectors.toList());
    if (candidates.isEmpty()) {
      candidates.add(header.cell(0).isEmpty() && header.size() > 2 ? 1 : 0);
    }
    NominationColumns best = new NominationColumns(candidates.get(0), Map.of());
    double bestShare = -1;
    for (int respondent : candidates) {
      Set<String> ids =
          Shape.column(rows, respondent).stream().map(Names::loose).collect(Collectors.toSet());
      Answers answers = new Answers(header, rows, respondent, ids);
      Map<String, List<Integer>> questions = answers.questions(insisted);
      double share = answers.known(questions.values().stream().flatMap(List::stream).toList());
      if (!questions.isEmpty() && share > bestShare) {
        best = new NominationColumns(respondent, questions);
        bestShare = share;
      }
    }
    return best;
  }

  /** The people in one cell: several, if the column is a list such as "friends". */
  static List<String> people(String cell, boolean list) {
    if (!list) {
      return List.of(cell);
    }
    String separator = cell.contains(";") ? ";" : cell.matches("[\\d ]+") ? " " : "[,|\\n]";
    return Arrays.stream(cell.split(separator, -1)).map(Cells::trimmed).toList();
  }

  private record Answers(SheetRow header, List<SheetRow> rows, int respondent, Set<String> ids) {
    Map<String, List<Integer>> questions(boolean insisted) {
      Map<String, List<Integer>> series = new LinkedHashMap<>();
      String stem = "";
      for (int place = 0; place < header.width(); place++) {
        // A heading merged over several columns stands only above the first.
        stem = header.cell(place).isEmpty() ? stem : stem(header.cell(place));
        if (place != respondent && (place > respondent || !header.cell(place).isEmpty())) {
          series.computeIfAbsent(stem, key -> new ArrayList<>()).add(place);
        }
      }
      boolean numbers = ids.stream().allMatch(id -> Tokens.wholeNumber(id) >= 0);
      String own = stem(header.cell(respondent));
      boolean alike = !own.equals(Headers.word(header.cell(respondent)));
      Map<String, List<Integer>> questions = new LinkedHashMap<>();
      series.forEach(
          (name, places) -> {
            String first = header.cell(places.get(0));
            boolean named =
                Headers.namesContacts(first)
                    && (places.size() > 1 || Headers.namesContactLists(first));
            boolean likely = (places.size() > 1 || !numbers) && !(alike && name.equals(own));
            if ((named && !areCounts(places)) || (likely && holdsRespondents(places))) {
              questions.put(name, places);
            }
          });
      if (questions.isEmpty() && insisted) {
        List<Integer> places =
            series.values().stream()
                .flatMap(List::stream)
                .filter(p -> known(List.of(p)) > 0)
                .sorted()
                .toList();
        return places.isEmpty() ? Map.of() : Map.of(UNNAMED, places);
      }
      return questions;
    }

    /** Q3_1 and Q3_2 are answers to Q3; only the last number counts places. */
    private static String stem(String name) {
      String last = Cells.key(name).replaceFirst("(?<=\\d)[\\W_]{1,3}\\d{1,9}\\W?$", "");
      String stem = last.equals(Cells.key(name)) ? Headers.stem(name) : Headers.word(last);
      return stem.isEmpty() ? UNNAMED : stem;
    }

    /** A lone column "friends" of single numbers counts friends and does not name them. */
    private boolean areCounts(List<Integer> places) {
      return places.size() == 1
          && rows.stream()
              .map(row -> row.cell(places.get(0)))
              .allMatch(c -> Cells.isMissing(c) || Tokens.wholeNumber(c) >= 0);
    }

    /** Unlike scores, nominations are respondents, and differ within a row. */
    private boolean holdsRespondents(List<Integer> places) {
      long repeating =
          rows.stream()
              .filter(
                  row -> {
                    List<String> named = new ArrayList<>(named(row, places));
                    named.add(Names.loose(row.cell(respondent)));
                    named.retainAll(ids);
                    return Set.copyOf(named).size() < named.size();
                  })
              .count();
      return known(places) >= 0.5 && 10 * repeating <= rows.size();
    }

    /** The share of the names in these columns that are respondents. */
    double known(List<Integer> places) {
      List<String> named = rows.stream().flatMap(row -> named(row, places).stream()).toList();
      return (double) named.stream().filter(ids::contains).count() / Math.max(1, named.size());
    }

    private List<String> named(SheetRow row, List<Integer> places) {
      return places.stream()
          .flatMap(p -> people(row.cell(p), Headers.namesContactLists(header.cell(p))).stream())
          .filter(name -> !Names.isNobody(name) && !name.equals("0"))
          .map(Names::loose)
          .toList();
    }
  }
}
