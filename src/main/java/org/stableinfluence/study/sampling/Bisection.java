package org.stableinfluence.study.sampling;

import java.util.OptionalLong;
import java.util.function.LongPredicate;

/** Finds how much is enough, when more never hurts. */
public final class Bisection {
  /** The answer may be too high by one part in so many. */
  private static final int PRECISION = 50;

  private Bisection() {}

  /** The least whole amount that passes, starting from a guess. Absent if the most does not. */
  public static OptionalLong least(long guess, double most, LongPredicate enough) {
    long low = -1;
    long high = Math.max(1, guess);
    for (; !enough.test(high); high *= 2) {
      if ((double) high >= Math.min(most, 1e18)) {
        return OptionalLong.empty();
      }
      low = high;
    }
    while (high - low > 1 + high / PRECISION) {
      long middle = low + (high - low) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalLong.of(high);
  }
}
