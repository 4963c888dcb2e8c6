package org.stableinfluence.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each person's ties in one direction, packed in slots. Walk them with {@code for (int slot =
 * begin(p); slot < end(p); slot++)}; the other ends come in rising order.
 */
public final class Adjacency {
  private final int[] begin;
  private final int[] other;
  private final double @Nullable [] weight;
  private final long @Nullable [] strength;

  Adjacency(int[] begin, int[] other, double @Nullable [] weight, long @Nullable [] strength) {
    this.begin = begin;
    this.other = other;
    this.weight = weight;
    this.strength = strength;
  }

  public int begin(int person) {
    return begin[person];
  }

  public int end(int person) {
    return begin[person + 1];
  }

  public int degree(int person) {
    return begin[person + 1] - begin[person];
  }

  /** The slot of the person's tie with the other; negative if there is none. */
  public int slot(int person, int with) {
    return Arrays.binarySearch(other, begin(person), end(person), with);
  }

  /** The person at the other end of the tie. */
  public int person(int slot) {
    return other[slot];
  }

  /** The tie's weight as the user gave it, repeats added up; 1 without weights. */
  public double weight(int slot) {
    return weight == null ? 1 : weight[slot];
  }

  /**
   * What the tie adds towards {@link Population#needed} of the person it influences; 1 without
   * weights. Whole numbers, so that adding and removing influence in any order never drifts.
   */
  public long strength(int slot) {
    return strength == null ? 1 : strength[slot];
  }
}
