package org.stableinfluence.format.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;

/** A cell's value as one line of text. Of its formatting, only that of dates counts. */
final class CellText {
  /** Excel keeps 15 digits. Those that it writes beyond them are noise. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final double LAST_DAY = 2_958_465;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern BREAK = Pattern.compile("\\p{Cntrl}+");

  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  String of(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number)) {
      String text = cell.getText();
      if (text.contains("_x")) {
        text =
            ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))));
      }
      return Cells.trimmed(BREAK.matcher(text).replaceAll(" "));
    }
    if (isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
      LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      if (number.doubleValue() < 1) {
        return time.toLocalTime().toString();
      }
      return time.toLocalDate()
          + (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time.toLocalTime());
    }
    if (number.scale() == 0) {
      return number.toString();
    }
    // A longer whole number has lost digits. It stays as 1.2E+17, which is refused as an ID.
    BigDecimal rounded = number.round(DIGITS).stripTrailingZeros();
    return rounded.precision() - rounded.scale() > DIGITS.getPrecision() || rounded.scale() > 30
        ? rounded.toString()
        : rounded.toPlainString();
  }

  private boolean isDate(Cell cell) {
    Integer format = cell.getDataFormatId();
    return format != null
        && dateFormats.computeIfAbsent(format, id -> isDate(id, cell.getDataFormatString()));
  }

  /** The formats 27 to 36 and 50 to 58 are East Asian dates, which files do not spell out. */
  private static boolean isDate(int id, @Nullable String code) {
    return code == null
        ? (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
        : Cells.key(code)
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|standard", "")
            .matches(".*[dyhm].*");
  }
}
