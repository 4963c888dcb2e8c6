package org.stableinfluence.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts and lists as they stand in notes and errors, the same in every locale. */
public final class Phrases {
  private static final int EXAMPLES = 3;

  private Phrases() {}

  /** 12,345. */
  public static String count(long count) {
    return count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 row was" or "3 rows were". */
  public static String count(long count, String one, String many) {
    return count(count) + " " + (count == 1 ? one : many);
  }

  /** The first few names in quotation marks, and how many more there are. */
  public static String examples(List<String> names) {
    return list(names, EXAMPLES);
  }

  /** Up to {@code most} names in quotation marks, and how many more there are. */
  public static String list(List<String> names, int most) {
    String shown = names.stream().limit(most).map(Cells::quoted).collect(Collectors.joining(", "));
    return names.size() > most ? shown + " and " + count(names.size() - most) + " more" : shown;
  }
}
