package org.stableinfluence.worlds.engine;

/** Who has changed, each listed once. Hot loops read the arrays directly. */
final class Changes {
  final int[] people;

  /** By person. */
  final long[] lanes;

  int size;

  Changes(int population) {
    people = new int[population + 1];
    lanes = new long[population];
  }

  /** The lanes must not be none. */
  void add(int person, long changed) {
    people[size] = person;
    size += 1 - Counters.any(lanes[person]);
    lanes[person] |= changed;
  }
}
