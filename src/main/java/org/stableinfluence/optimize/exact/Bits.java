package org.stableinfluence.optimize.exact;

/** Sets of people as bare words, for the search's inner loops. */
final class Bits {
  private Bits() {}

  static long[] of(int size, int... people) {
    long[] bits = new long[(size + 63) / 64];
    for (int person : people) {
      set(bits, person);
    }
    return bits;
  }

  static boolean has(long[] bits, int person) {
    return (bits[person >> 6] >>> person & 1) != 0;
  }

  static void set(long[] bits, int person) {
    bits[person >> 6] |= 1L << person;
  }

  static void clear(long[] bits, int person) {
    bits[person >> 6] &= ~(1L << person);
  }

  static int common(long[] one, long[] two) {
    int count = 0;
    for (int word = 0; word < one.length; word++) {
      count += Long.bitCount(one[word] & two[word]);
    }
    return count;
  }

  /** Keeps only those also in {@code other}, and says whether anyone is left. */
  static boolean retain(long[] bits, long[] other) {
    long any = 0;
    for (int word = 0; word < bits.length; word++) {
      bits[word] &= other[word];
      any |= bits[word];
    }
    return any != 0;
  }

  /** The first person in both sets, or -1. */
  static int firstCommon(long[] one, long[] two) {
    for (int word = 0; word < one.length; word++) {
      if ((one[word] & two[word]) != 0) {
        return word * 64 + Long.numberOfTrailingZeros(one[word] & two[word]);
      }
    }
    return -1;
  }

  /** The first member from {@code person} on, or -1. */
  static int next(long[] bits, int person) {
    for (int word = person >> 6; word < bits.length; word++) {
      long rest = word == person >> 6 ? bits[word] & (-1L << person) : bits[word];
      if (rest != 0) {
        return word * 64 + Long.numberOfTrailingZeros(rest);
      }
    }
    return -1;
  }
}
