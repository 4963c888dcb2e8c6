package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;

/** A part's ties in one direction, in packed rows that hot loops read directly. Never modified. */
public final class PartTies {
  public final int[] begin;
  public final int[] other;

  /** Null when every tie has strength 1. */
  public final long @Nullable [] strengths;

  PartTies(int[] begin, int[] other, long @Nullable [] strengths) {
    this.begin = begin;
    this.other = other;
    this.strengths = strengths;
  }

  public int degree(int person) {
    return begin[person + 1] - begin[person];
  }

  public long strength(int slot) {
    return strengths == null ? 1 : strengths[slot];
  }

  /** The strength of all the person's ties. */
  public long total(int person) {
    return strengths == null
        ? degree(person)
        : Arrays.stream(strengths, begin[person], begin[person + 1]).sum();
  }

  public void forEach(int person, IntConsumer action) {
    for (int slot = begin[person]; slot < begin[person + 1]; slot++) {
      action.accept(other[slot]);
    }
  }

  /** The same ties listed from their other end, each row in rising order. */
  PartTies transposed(Meter meter) {
    int size = begin.length - 1;
    int[] starts = new int[size + 1];
    for (int person : other) {
      starts[person + 1]++;
    }
    for (int person = 0; person < size; person++) {
      starts[person + 1] += starts[person];
    }
    int[] next = starts.clone();
    int[] ends = new int[other.length];
    long[] moved = strengths == null ? null : new long[other.length];
    for (int person = 0; person < size; person++) {
      meter.charge(2L * degree(person) + 1);
      for (int slot = begin[person]; slot < begin[person + 1]; slot++) {
        int place = next[other[slot]]++;
        ends[place] = person;
        if (moved != null) {
          moved[place] = strength(slot);
        }
      }
    }
    return new PartTies(starts, ends, moved);
  }
}
