package org.stableinfluence.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number however it was typed, whatever the machine's locale. NaN means unreadable. */
final class TypedNumber {
  /** What is known of the decimal mark, which decides what 1,234 and 1.234 mean. */
  enum Mark {
    /** Nothing is known: 1.234 is a decimal, and 1,234 is ambiguous. */
    UNKNOWN,
    POINT,
    /** 1,234 is a decimal, and 1.234 is ambiguous. */
    COMMA,
    /** Both are decimals: enough to tell a number from text, and its sign. */
    EITHER
  }

  private static final int LONGEST = 400;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}|\\p{Sc}$");
  private static final Pattern DATE =
      Pattern.compile("\\d+[-./]\\d+[-./]\\d+.*|\\d+[-. ]+\\p{L}{3}|\\p{L}{3}[-. ]+\\d+");

  private TypedNumber() {}

  static double parse(String typed, Mark mark) {
    if (typed.length() > LONGEST) {
      return Double.NaN;
    }
    int digits = 0;
    int points = 0;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : 0;
      if (c > '9' && c != 'e' && c != 'E' && Character.isLetter(c)) {
        return Double.NaN;
      }
    }
    if (digits > 0 && digits < 300 && digits + points == typed.length()) {
      if (points == 0 || (points == 1 && mark != Mark.COMMA)) {
        return Double.parseDouble(typed);
      }
    }
    String text = tidy(typed);
    int slash = text.indexOf('/');
    double value;
    if (slash >= 0) {
      value =
          decimal(text.substring(0, slash), mark, 0) / decimal(text.substring(slash + 1), mark, 0);
    } else if (isPercentage(text)) {
      value = decimal(text.startsWith("%") ? text.substring(1) : chopped(text), mark, 2);
    } else {
      value = decimal(text, mark, 0);
    }
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Whether the text itself says that it is a share, as 50% and 1/2 do. */
  static boolean statesItsUnit(String typed) {
    String text = tidy(typed);
    return isPercentage(text) || text.contains("/");
  }

  static boolean isAmbiguous(String typed) {
    return AMBIGUOUS.matcher(bare(typed)).matches();
  }

  /** The decimal mark that this text proves to be in use. */
  static Mark markShown(String typed) {
    String text = bare(typed);
    if (isAmbiguous(text) || Double.isNaN(parse(text, Mark.UNKNOWN))) {
      return Mark.UNKNOWN;
    }
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || text.indexOf(text.charAt(last)) < last) {
      return Mark.UNKNOWN;
    }
    return text.charAt(last) == '.' ? Mark.POINT : Mark.COMMA;
  }

  /** The rest of a sentence on why the text was not read, with the remedy. */
  static String complaint(String typed) {
    String text = bare(typed);
    String start = "is " + Cells.quoted(typed);
    if (isAmbiguous(text)) {
      return "%s, which could mean %s or a number with three decimals. Write %s or %s0."
          .formatted(start, text.replaceAll("[.,]", ""), text.replaceAll("[.,]", ""), text);
    }
    if (text.length() <= LONGEST && DATE.matcher(text).matches()) {
      return start
          + ", which looks like a date; spreadsheets turn fractions such as 1/2 into dates. Type it again as a decimal, such as 0.5.";
    }
    return start + ", which is not a number. Write a number such as 2, 0.5, 50% or 1/2.";
  }

  private static double decimal(String part, Mark mark, int placesLeft) {
    String text = part.strip();
    if (AMBIGUOUS.matcher(text).matches()) {
      boolean comma = text.contains(",");
      if (mark == (comma ? Mark.UNKNOWN : Mark.COMMA)) {
        return Double.NaN;
      }
      text = comma && mark == Mark.POINT ? text.replace(",", "") : text;
    } else if (!DECIMAL.matcher(text).matches()) {
      Matcher grouped = GROUPED.matcher(text);
      if (!grouped.matches()) {
        return Double.NaN;
      }
      text = text.replace(grouped.group(1), "");
    }
    return new BigDecimal(text.replace(',', '.')).scaleByPowerOfTen(-placesLeft).doubleValue();
  }

  private static String tidy(String typed) {
    String text =
        Cells.trimmed(typed)
            .replace('−', '-')
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ')
            .replace("½", "1/2")
            .replace("¼", "1/4")
            .replace("¾", "3/4");
    // A whole number before a fraction sign, as in 1½, must not run into the numerator.
    boolean mixed = text.length() > 3 && typed.chars().anyMatch(c -> c >= '¼' && c <= '¾');
    return mixed ? typed : CURRENCY.matcher(text).replaceFirst("").strip();
  }

  private static String bare(String typed) {
    return tidy(typed).replace("%", "").strip();
  }

  private static boolean isPercentage(String text) {
    return text.endsWith("%") || text.startsWith("%");
  }

  private static String chopped(String text) {
    return text.substring(0, text.length() - 1);
  }
}
