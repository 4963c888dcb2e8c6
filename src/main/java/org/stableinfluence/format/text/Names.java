package org.stableinfluence.format.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;

/** When two spellings are the same name, and when a cell names nobody. */
public final class Names {
  /** Compared exactly, since Na and Nan are also people's names. */
  private static final Set<String> NOBODY =
      Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", ".", "-", "?");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "total:", "grand total", "sum", "summe", "gesamt", "toplam");

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(REF!|DIV/0!|VALUE!|NUM!|NAME\\?)");
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  /** As R writes 100000, which unlike a spreadsheet it does only where that is exact. */
  private static final Pattern EXPONENT = Pattern.compile("[1-9](\\.\\d{1,9})?e\\+(0[5-9]|1[0-4])");

  private Names() {}

  /** Whether the text starts with what a spreadsheet shows for a broken formula. */
  public static boolean isSpreadsheetError(String text) {
    return text.startsWith("#") && SPREADSHEET_ERROR.matcher(text).lookingAt();
  }

  /** Whether a spreadsheet has spoilt the name, as it rounds a long ID to 1.23E+15. */
  public static boolean isSpoilt(String name) {
    return isSpreadsheetError(name) || (name.contains("E+") && ROUNDED.matcher(name).matches());
  }

  public static boolean isNobody(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 4 && !Character.isDigit(cell.charAt(0)) && NOBODY.contains(cell));
  }

  /** Whether this labels a spreadsheet's row or column of sums. */
  public static boolean isTotal(String cell) {
    return TOTALS.contains(Cells.key(cell));
  }

  /** Whether text that stands alone in a row reads like a footnote. */
  public static boolean isRemark(String text) {
    return text.contains(": ")
        || text.startsWith("* ")
        || (text.endsWith(".") && Tokens.of(text, "").size() > 4);
  }

  /**
   * The name with accents composed and plain single spaces, so that what looks alike is alike;
   * 100000 for 1e+05.
   */
  public static String tidy(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '+' && EXPONENT.matcher(name).matches()) {
        return new BigDecimal(name).toPlainString();
      }
      if (c >= 0xA0 || (c == ' ' && i > 0 && name.charAt(i - 1) == ' ')) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
            .replaceAll("[\u200B\uFEFF]", "")
            .replaceAll("\\p{Zs}+", " ");
      }
    }
    return name;
  }

  /** The whole number in a name such as 7.0, as programs write IDs in a column that has gaps. */
  public static String withoutZeroDecimals(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '0') {
      end--;
    }
    boolean marked = end > 1 && end < name.length() && ".,".indexOf(name.charAt(end - 1)) >= 0;
    return marked && Tokens.wholeNumber(name.substring(0, end - 1)) >= 0
        ? name.substring(0, end - 1)
        : name;
  }

  /**
   * A form that is the same for names that differ only in case, leading zeros, or a final . or .0.
   */
  public static String loose(String name) {
    String whole = withoutZeroDecimals(name);
    if (Tokens.wholeNumber(whole) < 0) {
      String plain = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
      String tidy = tidy(plain);
      return Cells.key(isAscii(tidy) ? tidy : Normalizer.normalize(tidy, Normalizer.Form.NFKC))
          .replace('ı', 'i');
    }
    int first = 0;
    while (first < whole.length() - 1 && whole.charAt(first) == '0') {
      first++;
    }
    return whole.substring(first);
  }

  /** Whether the text, past any apostrophes and spaces, starts as a formula does. */
  public static boolean needsGuard(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\'' && !Cells.isSpace(c)) {
        return c == '=' || c == '+' || c == '-' || c == '@';
      }
    }
    return false;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
