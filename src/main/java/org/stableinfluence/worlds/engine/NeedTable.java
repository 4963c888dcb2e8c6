package org.stableinfluence.worlds.engine;

import java.util.Arrays;

/**
 * Draws a small need for 64 worlds by looking up random bytes. Where a count has four digits, a
 * byte serves two worlds. Each outcome fills as many whole cells of the table as its chance allows,
 * and the few cells left over are settled with more random bits, so the distribution is exact.
 */
final class NeedTable {
  /** The most digits below the top one that a table takes. */
  static final int MOST_DIGITS = 7;

  private static final int CELLS = 256;
  private static final long LOW_SEVENS = 0x7F7F7F7F7F7F7F7FL;
  private static final long NIBBLES = 0x0F0F0F0F0F0F0F0FL;

  /** The need if it is the same in all worlds, and otherwise -1. */
  final long only;

  private final int digits;

  /** The count to start from, or two of them. 0 marks a cell that is left over. */
  private final byte[] starts = new byte[CELLS];

  /** Likewise for the cells left over. */
  private final byte[] seconds = new byte[CELLS];

  /** The outcomes of the cells left over again, and their chances added up. */
  private final byte[] rest;

  private final double[] restUpTo;

  NeedTable(Need need, int digits) {
    this.digits = digits;
    double[] chances = new double[1 << digits];
    long certain = -1;
    double before = 0;
    for (int strength = 1; strength <= need.heard() + 1 && before < 1 && certain < 0; strength++) {
      double upTo = need.chanceOfAtMost(strength);
      chances[chances.length - strength] = Math.max(0, upTo - before);
      certain = upTo - before == 1 ? strength : -1;
      before = upTo;
    }
    only = certain;
    double[] outcomes = digits == Counters.LOW ? inPairs(chances) : chances;
    fill(starts, outcomes);
    fill(seconds, outcomes);
    int count = 0;
    byte[] left = new byte[outcomes.length];
    double sum = 0;
    for (int outcome = 0; outcome < outcomes.length; outcome++) {
      if (outcomes[outcome] > 0) {
        sum += outcomes[outcome];
        left[count] = (byte) outcome;
        outcomes[count++] = sum;
      }
    }
    rest = Arrays.copyOf(left, count);
    restUpTo = Arrays.copyOf(outcomes, count);
  }

  /** Gives each outcome its whole cells, and leaves it with its chance in the other cells. */
  private static void fill(byte[] table, double[] chances) {
    int filled = 0;
    for (int outcome = 0; outcome < chances.length; outcome++) {
      int cells = outcome == 0 ? 0 : (int) (CELLS * chances[outcome]);
      for (int cell = 0; cell < cells; cell++) {
        table[filled++] = (byte) outcome;
      }
      chances[outcome] = CELLS * chances[outcome] - cells;
    }
    double scale = 1.0 / Math.max(1, CELLS - filled);
    for (int outcome = 0; outcome < chances.length; outcome++) {
      chances[outcome] *= scale;
    }
  }

  private static double[] inPairs(double[] chances) {
    double[] pairs = new double[CELLS];
    for (int pair = 0; pair < CELLS; pair++) {
      pairs[pair] = chances[pair >>> 4] * chances[pair & 15];
    }
    return pairs;
  }

  /**
   * Writes the starting counts: the lowest digits at one place in the cells, and any more at
   * another.
   *
   * @param rows room for eight numbers
   */
  void draw(long key, long[] rows, long[] cells, int lowAt, int middleAt) {
    byte[] table = starts;
    // With the mask written so, the compiler leaves out the checks on the index.
    int mask = table.length - 1;
    long doubts = 0;
    for (int row = digits == Counters.LOW ? 3 : 7; row >= 0; row--) {
      long random = Keys.mix(key, row);
      long bytes =
          (table[(int) random & mask] & 255L)
              | (table[(int) (random >>> 8) & mask] & 255L) << 8
              | (table[(int) (random >>> 16) & mask] & 255L) << 16
              | (table[(int) (random >>> 24) & mask] & 255L) << 24
              | (table[(int) (random >>> 32) & mask] & 255L) << 32
              | (table[(int) (random >>> 40) & mask] & 255L) << 40
              | (table[(int) (random >>> 48) & mask] & 255L) << 48
              | (table[(int) (random >>> 56) & mask] & 255L) << 56;
      rows[row] = bytes;
      long zeros = ~(((bytes & LOW_SEVENS) + LOW_SEVENS) | bytes | LOW_SEVENS);
      doubts |= zeros >>> (7 - row);
    }
    for (; doubts != 0; doubts &= doubts - 1) {
      int place = Long.numberOfTrailingZeros(doubts);
      rows[place & 7] |= settled(Keys.mix(key, Byte.SIZE + place)) << (place & 56);
    }
    if (digits == Counters.LOW) {
      transpose(rows[0], rows[1], rows[2], rows[3], cells, lowAt);
    } else {
      transposeDigits(rows, 0, cells, lowAt);
      transposeDigits(rows, Counters.LOW, rows, 0);
      System.arraycopy(rows, 0, cells, middleAt, digits - Counters.LOW);
    }
  }

  private long settled(long random) {
    long second = seconds[(int) random & (CELLS - 1)] & 255L;
    if (second != 0) {
      return second;
    }
    double chance = Need.unit(random) * restUpTo[rest.length - 1];
    int index = 0;
    while (restUpTo[index] < chance) {
      index++;
    }
    return rest[index] & 255L;
  }

  /** Takes four digits of each of 64 bytes, from this digit up. */
  private static void transposeDigits(long[] rows, int digit, long[] into, int at) {
    transpose(
        (rows[0] >>> digit & NIBBLES) | (rows[4] >>> digit & NIBBLES) << 4,
        (rows[1] >>> digit & NIBBLES) | (rows[5] >>> digit & NIBBLES) << 4,
        (rows[2] >>> digit & NIBBLES) | (rows[6] >>> digit & NIBBLES) << 4,
        (rows[3] >>> digit & NIBBLES) | (rows[7] >>> digit & NIBBLES) << 4,
        into,
        at);
  }

  /** Turns 64 numbers of four digits into a {@code long} for each digit. */
  private static void transpose(
      long first, long second, long third, long fourth, long[] into, int at) {
    long odd = ((first >>> 2) ^ third) & 0x3333333333333333L;
    long even = ((second >>> 2) ^ fourth) & 0x3333333333333333L;
    interleave(first ^ (odd << 2), second ^ (even << 2), into, at);
    interleave(third ^ odd, fourth ^ even, into, at + 2);
  }

  private static void interleave(long one, long other, long[] into, int at) {
    long moved = ((one >>> 1) ^ other) & 0x5555555555555555L;
    into[at] = one ^ (moved << 1);
    into[at + 1] = other ^ moved;
  }
}
