package org.stableinfluence.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.stableinfluence.model.Numbers;

/** Numbers and lists as they stand in English sentences, the same in every locale. */
public final class Words {
  private Words() {}

  /** As "3", "2.5" or "12,345". */
  public static String number(double value) {
    DecimalFormat format =
        new DecimalFormat("#,##0.#", DecimalFormatSymbols.getInstance(Locale.US));
    format.setMaximumFractionDigits(20);
    return Double.isFinite(value)
        ? format.format(new BigDecimal(Numbers.plain(value)))
        : Numbers.plain(value);
  }

  /** As "1 seed" or "3 seeds". */
  public static String count(double value, String one, String many) {
    return number(value) + " " + (value == 1 ? one : many);
  }

  public static String people(double value) {
    return count(value, "person", "people");
  }

  /** As "12.5%". Only nothing is 0% and only the whole is 100%. */
  public static String percent(double share) {
    double rounded =
        BigDecimal.valueOf(100 * share).setScale(1, RoundingMode.HALF_UP).doubleValue();
    if (rounded == 0 && share > 0) {
      return "under 0.1%";
    }
    return rounded == 100 && share < 1 ? "over 99.9%" : number(rounded) + "%";
  }

  /** As "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
