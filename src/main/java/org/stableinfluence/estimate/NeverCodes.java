package org.stableinfluence.estimate;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stableinfluence.input.Cells;

/** The values that the user says mean "never", and a nose for those they have not mentioned. */
final class NeverCodes {
  /** As surveys code refusals and gaps: 99, 998, 88, 777. */
  private static final Pattern USUAL = Pattern.compile("9+[6-9]|88+|77+");

  private static final int LEAST_GAP = 5;
  private static final int DAYS_IN_YEAR = 365;
  private static final int MOST_CODES = 3;
  private static final int CROWD = 5;
  private static final String NONE = "none";

  /** A time that may be a code, and the end of a sentence on why. */
  record Suspect(long time, String reason) {}

  private final String typed;
  private final List<String> codes;

  NeverCodes(String typed) {
    this.typed = typed.strip();
    codes =
        Stream.concat(Stream.of(typed), Pattern.compile("[,;]").splitAsStream(typed))
            .map(NeverCodes::key)
            .toList();
  }

  boolean contain(String cell) {
    return codes.contains(key(cell));
  }

  private static String key(String text) {
    return Cells.key(text).replaceFirst("^(-?)0*(\\d+)([.,]0{0,2})?$", "$1$2");
  }

  /** The answer that this cell means never too. */
  Query.Answer adding(String cell) {
    return new Query.Answer(Cells.quoted(cell) + " means never", with(cell));
  }

  /** The answer that there is no further code. */
  Query.Answer closing() {
    return new Query.Answer("it is a real time", with(NONE));
  }

  private String with(String code) {
    return typed.isEmpty() ? code : typed + "," + code;
  }

  /**
   * @param people how many have each time
   * @param allHaveOne whether nobody is known never to have adopted
   */
  Optional<Suspect> suspect(NavigableMap<Long, Integer> people, boolean dates, boolean allHaveOne) {
    if (codes.contains(NONE) || people.size() < 2) {
      return Optional.empty();
    }
    List<Long> times = List.copyOf(people.keySet());
    long first = people.firstKey();
    long last = people.lastKey();
    long leastGap = dates ? LEAST_GAP * DAYS_IN_YEAR : LEAST_GAP;
    for (int apart = 1; apart <= MOST_CODES && 2 * apart < times.size(); apart++) {
      long above = times.get(times.size() - apart);
      long top = times.get(times.size() - apart - 1);
      boolean usual = !dates && USUAL.matcher(Long.toString(above)).matches();
      if (above - top >= leastGap && (usual || above - top > top - first)) {
        return suspect(last, "lies far after the other times");
      }
      long bottom = times.get(apart);
      if (bottom - times.get(apart - 1) >= Math.max(leastGap, last - bottom + 1)) {
        return suspect(first, "lies far before the other times");
      }
    }
    if (dates) {
      return Optional.empty();
    }
    if (first < 0 || (first == 0 && (allHaveOne || isCrowded(people, 0, times.get(1), false)))) {
      return suspect(first, "is a usual code for never");
    }
    return typed.isEmpty() && isCrowded(people, last, times.get(times.size() - 2), allHaveOne)
        ? suspect(last, "is the last time, and an unusually common one")
        : Optional.empty();
  }

  /** Whether a time is the commonest and twice as common as the next; if in doubt, either. */
  private static boolean isCrowded(
      NavigableMap<Long, Integer> people, long time, long next, boolean inDoubt) {
    int count = people.getOrDefault(time, 0);
    boolean commonest = people.values().stream().allMatch(other -> other <= count);
    boolean leaps = count > 2 * people.getOrDefault(next, 0);
    return count >= CROWD && (inDoubt ? commonest || leaps : commonest && leaps);
  }

  private static Optional<Suspect> suspect(long time, String reason) {
    return Optional.of(new Suspect(time, reason));
  }
}
