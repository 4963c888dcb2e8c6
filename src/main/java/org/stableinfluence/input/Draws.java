package org.stableinfluence.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A random number for each person that follows from the random seed and the person's name, so that
 * neither the order of rows nor other people change it. Namesakes are told apart by their contacts'
 * names, and only then by their order.
 */
final class Draws {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private final long[] keys;

  Draws(NetworkData data, long randomSeed) {
    List<String> names = data.names();
    long[] hashes = names.stream().mapToLong(name -> hash(name, randomSeed)).toArray();
    long[] contacts = new long[names.size()];
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      contacts[data.source(edge)] += hashes[data.target(edge)];
      contacts[data.target(edge)] += hashes[data.source(edge)];
    }
    Map<String, Integer> bearers = new HashMap<>();
    names.forEach(name -> bearers.merge(name, 1, Integer::sum));
    Map<Long, Integer> twins = new HashMap<>();
    keys = hashes.clone();
    for (int person = 0; person < keys.length; person++) {
      if (bearers.getOrDefault(names.get(person), 1) > 1) {
        long key = mix(mix(hashes[person]) + contacts[person]);
        keys[person] = mix(key + twins.merge(key, 1, Integer::sum));
      }
    }
  }

  /** From 0 up to 1. */
  double uniform(int person) {
    return fraction(mix(keys[person] + GOLDEN_GAMMA));
  }

  /** Standard normal, by the Box-Muller transform. */
  double normal(int person) {
    double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - uniform(person)));
    return radius * StrictMath.cos(2 * Math.PI * fraction(mix(keys[person] - GOLDEN_GAMMA)));
  }

  private static double fraction(long bits) {
    return (double) (bits >>> 11) * 0x1p-53;
  }

  private static long hash(String name, long randomSeed) {
    long hash = mix(randomSeed + GOLDEN_GAMMA);
    for (int i = 0; i < name.length(); i++) {
      hash = mix(hash + GOLDEN_GAMMA + name.charAt(i));
    }
    return hash;
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
