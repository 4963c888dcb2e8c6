package org.stableinfluence.app.command;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.report.Words;

/**
 * Reads options from text. Commands and dialogs take text rather than numbers, so that an option
 * can be left out, 0,5 and 50% are understood, and an error names the option.
 *
 * <p>{@code what} is the start of the error's sentence, such as "The duration".
 */
public final class Typed {
  private Typed() {}

  /** Whether an option that may be withdrawn is: by "none", or by nothing. */
  public static boolean isNone(String text) {
    return text.isBlank() || Cells.key(text).equals("none");
  }

  public static long whole(String text, String what) {
    try {
      return Long.parseLong(Cells.trimmed(text));
    } catch (NumberFormatException e) {
      double value = Cells.number(text, what);
      if (value % 1 != 0 || Math.abs(value) > 0x1p53) {
        throw new BadInputException(
            what + " is " + Cells.quoted(text) + ". Give a whole number.", e);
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

  /** The constant whose {@link #word} was typed, in any case. */
  public static <E extends Enum<E>> E choice(String text, String what, Class<E> type) {
    List<E> choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> word(choice).equalsIgnoreCase(Cells.trimmed(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is %s. Choose from %s."
                        .formatted(
                            what,
                            Cells.quoted(text),
                            Words.list(choices.stream().map(Typed::word).toList()))));
  }

  /** The constant's name in camelCase, as commands and JSON have it. */
  public static String word(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }
}
