package org.stableinfluence.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import org.stableinfluence.model.BadInputException;

/** Who changed colour at each step, with a hash of each state by which to notice repeats. */
final class ChangeLog {
  private static final int MAX_STEPS = 4_000_000;
  private static final int MAX_CHANGES = 20_000_000;

  private int[] people = new int[64];
  private int[] ends = new int[16];
  private long[] hashes = new long[16];
  private int changes;
  private int steps;
  private long hash;

  void flip(int person) {
    if (changes == people.length) {
      people = Arrays.copyOf(people, grown(changes, MAX_CHANGES));
    }
    people[changes++] = person;
    long mixed = (person + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
    hash ^= mixed ^ (mixed >>> 29);
  }

  void endStep() {
    if (steps == ends.length) {
      ends = Arrays.copyOf(ends, grown(steps, MAX_STEPS));
      hashes = Arrays.copyOf(hashes, ends.length);
    }
    ends[steps] = changes;
    hashes[steps++] = hash;
  }

  private static int grown(int length, int limit) {
    if (length >= limit) {
      throw new BadInputException(
          "Adoption did not settle into a cycle within 4,000,000 steps and 20,000,000 changes of"
              + " mind. Use a temporary subsidy, ignore the direction of ties, or study one"
              + " component at a time.");
    }
    return Math.min(limit, 2 * length);
  }

  int steps() {
    return steps;
  }

  int begin(int step) {
    return step == 0 ? 0 : ends[step - 1];
  }

  int end(int step) {
    return ends[step];
  }

  int person(int change) {
    return people[change];
  }

  /** Whether the states probably agree. Unequal hashes prove that they do not. */
  boolean sameHash(int step, int otherStep) {
    return hashes[step] == hashes[otherStep];
  }

  boolean sameState(int earlier, int later) {
    return sameHash(earlier, later) && flipped(end(earlier), end(later)).isEmpty();
  }

  /** Those who flip an odd number of times in a stretch of changes. */
  BitSet flipped(int fromChange, int toChange) {
    BitSet odd = new BitSet();
    for (int change = fromChange; change < toChange; change++) {
      odd.flip(people[change]);
    }
    return odd;
  }
}
