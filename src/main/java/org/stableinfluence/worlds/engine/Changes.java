package org.stableinfluence.worlds.engine;

import java.util.Arrays;

/** A list of who changed in which lanes. Hot loops read the arrays directly. */
final class Changes {
  int[] people = new int[64];
  long[] lanes = new long[64];
  int size;

  void add(int person, long changed) {
    if (size == people.length) {
      people = Arrays.copyOf(people, 2 * size);
      lanes = Arrays.copyOf(lanes, 2 * size);
    }
    people[size] = person;
    lanes[size++] = changed;
  }
}
