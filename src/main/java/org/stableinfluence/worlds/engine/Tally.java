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
    if (++pending == 255) {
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
