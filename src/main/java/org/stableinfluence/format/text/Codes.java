package org.stableinfluence.format.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** The values that mean no tie, or nobody. Remembers which of them were met. */
public final class Codes {
  private static final Pattern USUAL =
      Pattern.compile(
          "(?i)0|-\\d+|9+[6-9]|8{2,}|7{2,}|none|nobody|no ?one|missing|refused|don'?t know");

  private final Map<String, String> byKey = new LinkedHashMap<>();
  private final Set<String> met = new LinkedHashSet<>();

  Codes(List<String> values) {
    values.forEach(value -> byKey.put(key(value), value));
  }

  /** Whether the cell is what a codebook might put where nobody was named, such as 0 or 99. */
  public static boolean isUsual(String cell) {
    return USUAL.matcher(cell).matches();
  }

  /** Whether the cell is such a code, given the highest ID: 99 among IDs up to 120 is a person. */
  public static boolean isLikely(String cell, long highestId) {
    String loose = Names.loose(cell);
    long number = Tokens.wholeNumber(loose);
    return isUsual(loose) && (number <= 0 || number > highestId + highestId / 10);
  }

  public static boolean isSame(String code, String cell) {
    return key(code).equals(key(cell));
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  /** Whether the user has said that there are no further codes. */
  public boolean isClosed() {
    return byKey.containsKey(Description.NONE);
  }

  public boolean contains(String cell) {
    return !byKey.isEmpty() && byKey.containsKey(key(cell));
  }

  /** The same, for a cell that is then left out. */
  public boolean take(String cell) {
    String code = byKey.isEmpty() ? null : byKey.get(key(cell));
    if (code != null) {
      met.add(code);
    }
    return code != null;
  }

  public Set<String> met() {
    return met;
  }

  public List<String> unmet() {
    return byKey.values().stream()
        .filter(code -> !met.contains(code) && !code.equalsIgnoreCase(Description.NONE))
        .toList();
  }

  /** The answer that these values are codes too. */
  public Answer adding(Collection<String> values, String meaning) {
    return Answer.of(
        Words.examples(List.copyOf(values), 10)
            + (values.size() == 1 ? " means " : " mean ")
            + meaning,
        Aspect.NO_TIE,
        Stream.concat(byKey.values().stream(), values.stream()).toList());
  }

  /** The answer that there are no further codes. */
  public Answer closing(String label) {
    return new Answer(label, adding(List.of(Description.NONE), "").description());
  }

  private static String key(String value) {
    if (value.length() == 1 && Character.isDigit(value.charAt(0))) {
      return value;
    }
    return Tokens.wholeNumber(value) < 0 && Cells.isNumber(value)
        ? Cells.text(Cells.tieValue(value))
        : Names.loose(value).replace('’', '\'');
  }
}
