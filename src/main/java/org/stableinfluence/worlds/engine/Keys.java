package org.stableinfluence.worlds.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Population;

/**
 * A different number for each person, from which their random draws follow. It depends on their
 * name alone, so that it is the same in any order of the rows and in any part of the network.
 * Namesakes are told apart by their attributes and contacts, and failing that by their rows.
 */
final class Keys {
  static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final int REFINEMENTS = 4;

  private Keys() {}

  static long[] of(Population population) {
    long[] keys = population.network().names().stream().mapToLong(Keys::ofName).toArray();
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    Set<Long> shared = new HashSet<>();
    IntStream.range(1, keys.length)
        .filter(index -> sorted[index] == sorted[index - 1])
        .forEach(index -> shared.add(sorted[index]));
    if (!shared.isEmpty()) {
      int[] namesakes =
          IntStream.range(0, keys.length).filter(person -> shared.contains(keys[person])).toArray();
      tellApart(population, keys, namesakes);
    }
    return keys;
  }

  private static long ofName(String name) {
    long key = 0;
    for (int index = 0; index < name.length(); index++) {
      key = mix(key, name.charAt(index));
    }
    return key;
  }

  private static void tellApart(Population population, long[] keys, int[] namesakes) {
    for (int person : namesakes) {
      long key = mix(keys[person], Double.doubleToLongBits(population.alpha(person)));
      keys[person] = mix(key, Double.doubleToLongBits(population.cost(person)));
    }
    for (int round = 0; round < REFINEMENTS; round++) {
      long[] before = keys.clone();
      for (Adjacency ties :
          List.of(population.network().influencers(), population.network().audience())) {
        for (int person : namesakes) {
          long contacts = 0;
          for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
            contacts += mix(before[ties.person(slot)], ties.strength(slot));
          }
          keys[person] = mix(keys[person], contacts);
        }
      }
    }
    Set<Long> taken = new HashSet<>();
    for (int person : namesakes) {
      for (long again = person; !taken.add(keys[person]); again++) {
        keys[person] = mix(keys[person], again);
      }
    }
  }

  static long mix(long key, long value) {
    return scramble(key + (value + 1) * GOLDEN);
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
  static long scramble(long state) {
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
