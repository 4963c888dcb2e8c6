package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each person's green influence in 64 worlds, as binary numbers with one {@code long} for each
 * digit. A count starts at a power of two less the person's need, so its top digit says "enough".
 * The cells hold each person's four lowest digits and the top one, and after all those the digits
 * between of people who hear more than 15.
 *
 * <p>An instance serves one thread and any number of arrays of cells. Its loops avoid branches on
 * the data, since mispredicting them took more time than all the arithmetic.
 */
final class Counters {
  static final int LOW = 4;
  static final int STRIDE = LOW + 1;

  /** The ties and people visited, which the owner takes off from time to time. */
  long work;

  /** People whose top digit has changed, some more than once. */
  int[] asked = new int[64];

  int askedCount;

  private final int[] begin;
  private final int[] links;
  private final long @Nullable [] strength;
  private final int[] middle;

  /** Those who change in one wave, and in which lanes. */
  private final int[] movers;

  private final long[] moves;

  Counters(Worlds worlds) {
    Wiring wiring = worlds.wiring;
    begin = wiring.begin;
    links = worlds.links;
    strength = wiring.strength;
    middle = worlds.middle;
    movers = new int[wiring.size + 1];
    moves = new long[wiring.size + 1];
  }

  /** Where each person's middle digits begin. The last entry is the number of cells. */
  static int[] layOut(Wiring wiring) {
    int[] middle = new int[wiring.size + 1];
    middle[0] = STRIDE * wiring.size;
    for (int person = 0; person < wiring.size; person++) {
      int digits = Long.SIZE - Long.numberOfLeadingZeros(wiring.heard[person]);
      middle[person + 1] = middle[person] + Math.max(0, digits - LOW);
    }
    return middle;
  }

  /** Each tie's listener doubled, plus one if they have middle digits. */
  static int[] links(Wiring wiring, int[] middle) {
    return Arrays.stream(wiring.listener)
        .map(person -> 2 * person + (middle[person + 1] > middle[person] ? 1 : 0))
        .toArray();
  }

  /** The lanes in which the person would adopt unaided. */
  static long enough(long[] cells, int person) {
    return cells[STRIDE * person + LOW];
  }

  /** 1 if any lane is set, and otherwise 0. */
  static int any(long lanes) {
    return (int) ((lanes | -lanes) >>> 63);
  }

  /** Copies the counts of the people from one number up to another. */
  void copy(long[] source, long[] cells, int from, int to) {
    System.arraycopy(source, STRIDE * from, cells, STRIDE * from, STRIDE * (to - from));
    System.arraycopy(source, middle[from], cells, middle[from], middle[to] - middle[from]);
    work += (to - from) / 4;
  }

  /** Turns green whoever is asked and has enough, and so on until nobody is left. */
  void grow(long[] cells, long[] green, @Nullable Changes log) {
    while (askedCount > 0) {
      int count = 0;
      for (int index = 0; index < askedCount; index++) {
        int person = asked[index];
        long gained = enough(cells, person) & ~green[person];
        green[person] |= gained;
        movers[count] = person;
        moves[count] = gained;
        count += any(gained);
      }
      work += askedCount / 2;
      askedCount = 0;
      for (int index = 0; index < count; index++) {
        int person = movers[index];
        long gained = moves[index] | (enough(cells, person) & ~green[person]);
        green[person] |= gained;
        tell(cells, person, gained, 0);
        if (log != null) {
          log.add(person, gained);
        }
      }
    }
  }

  /** Turns brown whoever is asked and has too little, and so on until nobody is left. */
  void erode(long[] cells, long[] green) {
    while (askedCount > 0) {
      int count = 0;
      for (int index = 0; index < askedCount; index++) {
        int person = asked[index];
        long lost = green[person] & ~enough(cells, person);
        green[person] ^= lost;
        movers[count] = person;
        moves[count] = lost;
        count += any(lost);
      }
      work += askedCount / 2;
      askedCount = 0;
      for (int index = 0; index < count; index++) {
        int person = movers[index];
        long late = green[person] & ~enough(cells, person);
        green[person] ^= late;
        tell(cells, person, moves[index] | late, -1);
      }
    }
  }

  /**
   * Tells the audience that the person changed in these lanes: to brown in those of {@code down}.
   */
  void tell(long[] cells, int person, long lanes, long down) {
    int first = begin[person];
    int end = begin[person + 1];
    work += end - first + 3;
    if (asked.length <= askedCount + end - first) {
      asked = Arrays.copyOf(asked, 2 * (askedCount + end - first));
    }
    if (strength != null) {
      tellWeighted(cells, strength, person, lanes, down);
      return;
    }
    int[] crossed = asked;
    int count = askedCount;
    for (int slot = first; slot != end; slot++) {
      int link = links[slot];
      int at = STRIDE * (link >>> 1);
      long top = cells[at + LOW];
      long digit = cells[at];
      cells[at] = digit ^ lanes;
      long carry = lanes & (digit ^ down);
      digit = cells[at + 1];
      cells[at + 1] = digit ^ carry;
      carry &= digit ^ down;
      digit = cells[at + 2];
      cells[at + 2] = digit ^ carry;
      carry &= digit ^ down;
      digit = cells[at + 3];
      cells[at + 3] = digit ^ carry;
      carry &= digit ^ down;
      if ((carry & -(link & 1)) != 0) {
        carry = carryOn(cells, link >>> 1, carry, down);
      }
      cells[at + LOW] = top ^ carry;
      crossed[count] = link >>> 1;
      count += any(carry);
    }
    askedCount = count;
  }

  private long carryOn(long[] cells, int person, long lanes, long down) {
    long carry = lanes;
    for (int cell = middle[person]; cell != middle[person + 1]; cell++) {
      long digit = cells[cell];
      cells[cell] = digit ^ carry;
      carry &= digit ^ down;
    }
    return carry;
  }

  private void tellWeighted(long[] cells, long[] strengths, int person, long lanes, long down) {
    for (int slot = begin[person]; slot < begin[person + 1]; slot++) {
      int other = links[slot] >>> 1;
      int digits = LOW + middle[other + 1] - middle[other];
      long carry = 0;
      for (int place = 0; place < digits; place++) {
        int cell = place < LOW ? STRIDE * other + place : middle[other] + place - LOW;
        long added = lanes & -(strengths[slot] >>> place & 1);
        long digit = cells[cell] ^ down;
        cells[cell] ^= added ^ carry;
        carry = (digit & added) | (carry & (digit ^ added));
      }
      work += digits / 2;
      cells[STRIDE * other + LOW] ^= carry;
      asked[askedCount] = other;
      askedCount += any(carry);
    }
  }

  void ask(int person) {
    if (askedCount == asked.length) {
      asked = Arrays.copyOf(asked, 2 * askedCount);
    }
    asked[askedCount++] = person;
  }

  /** The work since the last call, in the meter's units: a visit to 64 worlds takes about two. */
  long takeWork() {
    long done = 2 * work;
    work = 0;
    return done;
  }
}
