package org.stableinfluence.format.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;

/**
 * The columns of one question in one wave.
 *
 * @param wave such as w2; empty if the names tell of none
 * @param sure whether they plainly name people
 */
record Series(String name, String wave, List<Integer> places, boolean sure) {
  static final String UNNAMED = "nominations";

  private static final Pattern WAVE =
      Pattern.compile(
          "(?<!\\p{L})(w|wave|welle|t|time|y|year|round|r)[\\W_]?\\d{1,2}(?!\\d)|(?<!\\d)(19|20)\\d\\d(?!\\d)");
  private static final Pattern LAST_PLACE =
      Pattern.compile("(?<=\\d)[\\W_]{1,3}\\d{1,9}([\\W_]text)?\\W?$|(?<=^\\D{3,40})[\\W_][a-j]$");
  private static final Pattern NUMBER = Pattern.compile("\\D*(\\d{2,3})");

  /** Groups columns by their names: friend1_w2 and friend2_w2 are friend in wave w2. */
  static List<Series> among(Columns columns, List<Integer> places) {
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    List<String> key = List.of(UNNAMED, "");
    for (int place : places) {
      // A heading merged over several columns stands only above the first.
      String name = Cells.key(columns.name(place));
      // In an export Q2 and Q3 are different questions, unless their titles are Friend 1 and Friend
      // 2.
      key =
          name.isEmpty()
              ? key
              : key(name.matches("q(id)?\\d+") ? Cells.key(columns.title(place)) : name);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(place);
    }
    List<Series> all = new ArrayList<>();
    groups.forEach(
        (names, group) ->
            byFirstDigit(columns, group)
                .forEach(
                    (digit, part) ->
                        all.add(new Series(names.get(0), names.get(1) + digit, part, true))));
    return all;
  }

  /** Q3_1 and Q3_2 are answers to Q3; only the last number counts places. */
  private static List<String> key(String name) {
    Matcher wave = WAVE.matcher(name);
    boolean waved =
        wave.find() && wave.replaceFirst("").chars().anyMatch(Character::isLetter) && wave.find(0);
    String label = waved ? Headers.word(wave.group()) : "";
    String rest = waved ? wave.replaceFirst("").replaceAll("^[\\W_]+|[\\W_]+$", "") : name;
    String shorter = LAST_PLACE.matcher(rest).replaceFirst("");
    String stem = shorter.equals(rest) ? Headers.stem(rest) : Headers.word(shorter);
    return List.of(stem.isEmpty() ? UNNAMED : stem, label);
  }

  /** Where friend11, friend12 go on as friend21, friend22, the first digit is a wave. */
  private static Map<String, List<Integer>> byFirstDigit(Columns columns, List<Integer> places) {
    Map<String, List<Integer>> waves = new LinkedHashMap<>();
    for (int place : places) {
      Matcher number = NUMBER.matcher(columns.name(place));
      List<Integer> wave =
          waves.computeIfAbsent(
              number.matches() ? number.group(1).substring(0, 1) : "", digit -> new ArrayList<>());
      wave.add(place);
      if (!number.matches() || Tokens.wholeNumber(number.group(1).substring(1)) != wave.size()) {
        return Map.of("", places);
      }
    }
    return waves.size() > 1 ? waves : Map.of("", places);
  }
}
