package org.stableinfluence.worlds.engine;

/**
 * Draws a small need for 64 worlds from a random byte each. The few bytes that straddle two needs
 * are settled with more random bits, so the distribution is exact.
 */
final class NeedTable {
  /** The most digits below the top one that fit a byte beside the mark of doubt. */
  static final int MOST_DIGITS = 7;

  private static final int DOUBT = 0x80;
  private static final long DOUBTS = 0x8080808080808080L;
  private static final long NIBBLES = 0x0F0F0F0F0F0F0F0FL;

  /** The need if it is the same in all worlds, and otherwise -1. */
  final long only;

  private final int digits;
  private final int power;
  private final double[] chanceOfAtMost;

  /** For each byte, the count to start from. */
  private final byte[] starts = new byte[256];

  NeedTable(Need need, int digits) {
    this.digits = digits;
    power = 1 << digits;
    chanceOfAtMost = new double[(int) need.heard() + 2];
    int least = 0;
    for (int strength = 0; strength < chanceOfAtMost.length; strength++) {
      chanceOfAtMost[strength] = need.chanceOfAtMost(strength);
      least += chanceOfAtMost[strength] == 0 ? 1 : 0;
    }
    only = chanceOfAtMost[least] == 1 ? least : -1;
    for (int cell = 0; cell < starts.length; cell++) {
      while (chanceOfAtMost[least] <= cell / 256.0) {
        least++;
      }
      starts[cell] =
          (byte) (power - least + (chanceOfAtMost[least] < (cell + 1) / 256.0 ? DOUBT : 0));
    }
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
    for (int row = 0; row < Byte.SIZE; row++) {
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
      doubts |= (bytes & DOUBTS) >>> (7 - row);
    }
    for (; doubts != 0; doubts &= doubts - 1) {
      settle(key, rows, Long.numberOfTrailingZeros(doubts));
    }
    transpose(rows, 0, cells, lowAt);
    if (digits > Counters.LOW) {
      transpose(rows, Counters.LOW, rows, 0);
      System.arraycopy(rows, 0, cells, middleAt, digits - Counters.LOW);
    }
  }

  private void settle(long key, long[] rows, int lane) {
    int row = lane % Byte.SIZE;
    int shift = lane - row;
    long cell = Keys.mix(key, row) >>> shift & 255;
    double chance = ((double) cell + Need.unit(Keys.mix(key, Byte.SIZE + lane))) / 256;
    int need = power - (int) (rows[row] >>> shift & (DOUBT - 1));
    need += chanceOfAtMost[need] < chance ? 1 : 0;
    while (chanceOfAtMost[need] < chance) {
      need++;
    }
    rows[row] = (rows[row] & ~(255L << shift)) | (long) (power - need) << shift;
  }

  /** Gathers four digits of each of the 64 bytes, from this digit up, into a number for each. */
  private static void transpose(long[] rows, int digit, long[] into, int at) {
    long first = (rows[0] >>> digit & NIBBLES) | (rows[4] >>> digit & NIBBLES) << 4;
    long second = (rows[1] >>> digit & NIBBLES) | (rows[5] >>> digit & NIBBLES) << 4;
    long third = (rows[2] >>> digit & NIBBLES) | (rows[6] >>> digit & NIBBLES) << 4;
    long fourth = (rows[3] >>> digit & NIBBLES) | (rows[7] >>> digit & NIBBLES) << 4;
    long moved = ((first >>> 2) ^ third) & 0x3333333333333333L;
    first ^= moved << 2;
    third ^= moved;
    moved = ((second >>> 2) ^ fourth) & 0x3333333333333333L;
    second ^= moved << 2;
    fourth ^= moved;
    moved = ((first >>> 1) ^ second) & 0x5555555555555555L;
    into[at] = first ^ (moved << 1);
    into[at + 1] = second ^ moved;
    moved = ((third >>> 1) ^ fourth) & 0x5555555555555555L;
    into[at + 2] = third ^ (moved << 1);
    into[at + 3] = fourth ^ moved;
  }
}
