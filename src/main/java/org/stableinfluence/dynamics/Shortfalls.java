package org.stableinfluence.dynamics;

import org.stableinfluence.model.Population;

/**
 * The strength that each person lacks to adopt unaided. On a large network the simulator's time is
 * mostly cache misses here, so counts that fit are kept in a quarter of the space.
 */
abstract class Shortfalls {
  static Shortfalls of(Population population) {
    boolean narrow = !population.network().weighted();
    for (int person = 0; narrow && person < population.size(); person++) {
      narrow = population.network().influencers().degree(person) < Short.MAX_VALUE;
    }
    Shortfalls shortfalls = narrow ? new Narrow(population.size()) : new Wide(population.size());
    for (int person = 0; person < population.size(); person++) {
      shortfalls.add(person, population.needed(person));
    }
    return shortfalls;
  }

  /** 0 or less for one who would adopt. */
  abstract long get(int person);

  abstract void add(int person, long change);

  private static final class Narrow extends Shortfalls {
    private final short[] missing;

    Narrow(int size) {
      missing = new short[size];
    }

    @Override
    long get(int person) {
      return missing[person];
    }

    @Override
    void add(int person, long change) {
      missing[person] = (short) (missing[person] + change);
    }
  }

  private static final class Wide extends Shortfalls {
    private final long[] missing;

    Wide(int size) {
      missing = new long[size];
    }

    @Override
    long get(int person) {
      return missing[person];
    }

    @Override
    void add(int person, long change) {
      missing[person] += change;
    }
  }
}
