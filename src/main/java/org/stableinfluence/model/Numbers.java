package org.stableinfluence.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in messages, the same in every locale. */
public final class Numbers {
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  private Numbers() {}

  /** The number without exponent, trailing zeros or floating-point dust: 3, 2.5, 0.3. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
