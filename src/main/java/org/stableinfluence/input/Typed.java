package org.stableinfluence.input;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stableinfluence.model.BadInputException;

/**
 * Reads options as users type them, alike on the command line, in commands, in dialogs and in the
 * panel. Shares, which may be percentages, are read by {@link Cells#number}.
 *
 * <p>{@code what} is the start of the error's sentence, such as "The duration".
 */
public final class Typed {
  private Typed() {}

  /** Whether an option that may be withdrawn is: by "none", or by nothing. */
  public static boolean isNone(String text) {
    return text.isBlank() || Cells.key(text).equals("none");
  }

  /** For a field that a choice beside it has made necessary. */
  public static String required(String text, String what) {
    if (isNone(text)) {
      throw new BadInputException("The " + what + " is missing. Give a number.");
    }
    return text;
  }

  /** A budget, a time or the like. A percentage is refused: 5% would silently be 0.05. */
  public static double amount(String text, String what) {
    if (text.contains("%")) {
      throw new BadInputException(
          what + " is " + Cells.quoted(text) + ", a percentage. Give the amount itself.");
    }
    return Cells.number(text, what);
  }

  /** Takes 3.0 for 3, but not 10.000, which may mean ten thousand. */
  public static long whole(String text, String what) {
    try {
      return Long.parseLong(Cells.trimmed(text));
    } catch (NumberFormatException e) {
      double value = TypedNumber.parse(text, TypedNumber.Mark.UNKNOWN);
      if (value % 1 != 0
          || Math.abs(value) > 0x1p53
          || TypedNumber.statesItsUnit(text)
          || TypedNumber.isAmbiguous(text)) {
        throw new BadInputException(
            what + " is " + Cells.quoted(text) + ". Give a whole number, such as 3 or 1000.", e);
      }
      return (long) value;
    }
  }

  public static int count(String text, String what) {
    long value = whole(text, what);
    if (value != (int) value) {
      throw new BadInputException(what + " is " + value + ". Give a smaller number.");
    }
    return (int) value;
  }

  /** Absent for {@link #isNone}. */
  public static OptionalInt countOrNone(String text, String what) {
    return isNone(text) ? OptionalInt.empty() : OptionalInt.of(count(text, what));
  }

  public static boolean yesNo(String text, String what) {
    return Cells.yesNo(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    what + " is " + Cells.quoted(text) + ". Give true or false."));
  }

  /** The constant whose {@link #keyword} was typed. */
  public static <E extends Enum<E>> E choice(String text, String what, Class<E> type) {
    return choice(text, what, List.of(type.getEnumConstants()), Typed::keyword);
  }

  /** The choice whose word was typed. Case, hyphens and spaces do not matter. */
  public static <T> T choice(String text, String what, List<T> choices, Function<T, String> word) {
    for (T choice : choices) {
      if (letters(word.apply(choice)).equals(letters(text))) {
        return choice;
      }
    }
    throw new BadInputException(
        "%s is %s. Choose one of %s."
            .formatted(
                what, Cells.quoted(text), String.join(", ", choices.stream().map(word).toList())));
  }

  private static String letters(String text) {
    return Cells.key(text).replaceAll("[-_ ]", "");
  }

  /** The constant as the value of an option: EDGE_LIST is edge-list. */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant as a key in JSON: TIE_FILTER is tieFilter. */
  public static String camelCase(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
