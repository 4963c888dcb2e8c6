package org.stableinfluence.program;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Decimal weights as whole numbers in the same proportions. */
final class WholeNumbers {
  /** Enough to drop the dust of adding decimals in floating point, and nothing else. */
  private static final MathContext DIGITS = new MathContext(15);

  private WholeNumbers() {}

  /** In lowest terms: 0.5, 1 and 2.5 give 1, 2 and 5. The weights are above 0. */
  static double[] proportionalTo(double[] weights) {
    List<BigDecimal> decimals =
        Arrays.stream(weights)
            .mapToObj(weight -> new BigDecimal(weight, DIGITS).stripTrailingZeros())
            .toList();
    int places = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    List<BigInteger> whole =
        decimals.stream().map(decimal -> decimal.movePointRight(places).toBigInteger()).toList();
    BigInteger unit = whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return whole.stream().mapToDouble(number -> number.divide(unit).doubleValue()).toArray();
  }
}
