package org.stableinfluence.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** Values as people type them. A cell is a Number, a Boolean, a String or null. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "#null!", ".", "-", "?");
  private static final Set<String> YES =
      Set.of(
          "yes",
          "y",
          "true",
          "t",
          "x",
          "ja",
          "j",
          "wahr",
          "oui",
          "vrai",
          "si",
          "sí",
          "sì",
          "sim",
          "verdadero",
          "verdadeiro",
          "vero",
          "waar",
          "evet",
          "doğru");
  private static final Set<String> NO =
      Set.of(
          "no", "n", "false", "f", "nein", "falsch", "non", "faux", "não", "falso", "nee", "onwaar",
          "hayır", "hayir", "yanlış", "yanliş");

  private Cells() {}

  /** Whether the cell is empty or holds a usual mark for no answer, such as NA. */
  public static boolean isMissing(@Nullable Object cell) {
    if (cell instanceof Number number) {
      return Double.isNaN(number.doubleValue());
    }
    return cell == null || MISSING.contains(key(cell.toString()));
  }

  /**
   * An option's value typed as 0.5, 0,5, 50% or 1/2.
   *
   * @param what the start of the error's sentence, such as "The budget"
   */
  public static double number(String text, String what) {
    double value = TypedNumber.parse(text, TypedNumber.Mark.UNKNOWN);
    if (Double.isNaN(value)) {
      throw new BadInputException(what + " " + TypedNumber.complaint(text));
    }
    return value;
  }

  /** Whether the text is a number in any spelling, even one that needs its column to be read. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(TypedNumber.parse(text, TypedNumber.Mark.EITHER));
  }

  /**
   * The text as the value of a tie: its number (with 1,234 as a decimal), 1 for yes, 0 for no, or
   * else NaN.
   */
  public static double tieValue(String text) {
    double value = TypedNumber.parse(text, TypedNumber.Mark.EITHER);
    return Double.isNaN(value) ? yesNo(text).map(yes -> yes ? 1.0 : 0.0).orElse(value) : value;
  }

  /** Yes or no in its usual spellings, 1 and 0 among them; empty for anything else. */
  public static Optional<Boolean> yesNo(@Nullable Object cell) {
    if (cell == null) {
      return Optional.empty();
    }
    String word = key(cell.toString());
    if (YES.contains(word) || NO.contains(word)) {
      return Optional.of(YES.contains(word));
    }
    double value = TypedNumber.parse(word, TypedNumber.Mark.UNKNOWN);
    return value == 0 || value == 1 ? Optional.of(value == 1) : Optional.empty();
  }

  /** The cell as text that reads back as the same value in any locale; empty for null. */
  public static String text(@Nullable Object cell) {
    if ((cell instanceof Double || cell instanceof Float)
        && Double.isFinite(((Number) cell).doubleValue())) {
      BigDecimal value = new BigDecimal(cell.toString()).stripTrailingZeros();
      return Math.abs(value.scale()) > 20 ? value.toString() : value.toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }

  /** The cell as {@link Words#quoted} gives it. */
  public static String quoted(@Nullable Object cell) {
    return Words.quoted(text(cell));
  }

  /** The text without the spaces around it, non-breaking and zero-width ones included. */
  public static String trimmed(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && isSpace(text.charAt(begin))) {
      begin++;
    }
    while (end > begin && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  /** Whether the character is a space of any kind. */
  public static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** The form in which headers and keywords are compared: trimmed and in lower case. */
  public static String key(String text) {
    return trimmed(text).replace('İ', 'i').toLowerCase(Locale.ROOT);
  }
}
