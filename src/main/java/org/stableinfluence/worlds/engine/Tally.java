package org.stableinfluence.worlds.engine;

import java.util.Arrays;

/** Counts, for each of 64 lanes, how many of some masks have its bit set. */
final class Tally {
  private static final long LOWEST_BITS = 0x0101010101010101L;

  private final int[] counts = new int[Long.SIZE];

  /** A byte for each lane, emptied into the counts before it can overflow. */
  private final long[] bytes = new long[Byte.SIZE];

  private int pending;

  void clear() {
    Arrays.fill(counts, 0);
    Arrays.fill(bytes, 0);
    pending = 0;
  }

  void add(long lanes) {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      bytes[bit] += lanes >>> bit & LOWEST_BITS;
    }
    added(1);
  }

  /** Adds a range of masks. Seven at a time are first summed into three binary digits. */
  void addAll(long[] masks, int from, int to) {
    int next = from;
    for (; next + 7 <= to; next += 7) {
      long left = masks[next] ^ masks[next + 1] ^ masks[next + 2];
      long right = masks[next + 3] ^ masks[next + 4] ^ masks[next + 5];
      long first = majority(masks[next], masks[next + 1], masks[next + 2]);
      long second = majority(masks[next + 3], masks[next + 4], masks[next + 5]);
      long third = majority(left, right, masks[next + 6]);
      long ones = left ^ right ^ masks[next + 6];
      long twos = first ^ second ^ third;
      long fours = majority(first, second, third);
      for (int bit = 0; (ones | twos | fours) != 0 && bit < Byte.SIZE; bit++) {
        bytes[bit] +=
            (ones >>> bit & LOWEST_BITS)
                + 2 * (twos >>> bit & LOWEST_BITS)
                + 4 * (fours >>> bit & LOWEST_BITS);
      }
      added(7);
    }
    for (; next < to; next++) {
      add(masks[next]);
    }
  }

  private static long majority(long one, long two, long three) {
    return (one & two) | (three & (one ^ two));
  }

  private void added(int masks) {
    pending += masks;
    if (pending > 255 - 7) {
      counts();
    }
  }

  /** The count in each lane. The array is this tally's own. */
  int[] counts() {
    for (int lane = 0; pending > 0 && lane < Long.SIZE; lane++) {
      counts[lane] += (int) (bytes[lane & 7] >>> (lane & 56)) & 255;
    }
    Arrays.fill(bytes, 0);
    pending = 0;
    return counts;
  }
}
