package org.stableinfluence.optimize.part;

import org.stableinfluence.optimize.run.Meter;

/**
 * Everyone who turns green while the seeds are held for as long as it takes. It passes when that
 * includes all targets, which decides "convert everyone" under a temporary subsidy: the targets
 * sustain one another afterwards. Pushing and popping cost the ties of those who change.
 */
public final class Closure implements Trial {
  /** Taken off a seed's missing strength; more than anyone can need. */
  private static final long SUBSIDY = 1L << 60;

  private final Part part;
  private final Meter meter;
  private final long[] missing;

  /** The green people in order of adoption. The first {@code told} have told their audience. */
  private final int[] green;

  private int count;
  private int told;
  private int targetsLeft;
  private final int[] countBefore;
  private int depth;
  private final boolean[] nobody;

  public Closure(Part part, Meter meter) {
    this.part = part;
    this.meter = meter;
    missing = part.needed.clone();
    green = new int[part.size + 1];
    countBefore = new int[part.size + 1];
    nobody = new boolean[part.size];
    targetsLeft = part.targets;
    for (int person : part.held) {
      missing[person] -= SUBSIDY;
    }
    for (int person = 0; person < part.size; person++) {
      if (missing[person] <= 0) {
        green[count++] = person;
      }
    }
    meter.charge(part.size);
    spread(nobody);
  }

  @Override
  public void push(int seed) {
    passesWith(seed, nobody);
  }

  /** Stops spreading as soon as one of {@code enough} is reached. */
  @Override
  public boolean passesWith(int seed, boolean[] enough) {
    countBefore[depth++] = count;
    if (missing[seed] > 0) {
      missing[seed] -= SUBSIDY;
      green[count++] = seed;
    }
    spread(enough);
    return told < count || passes();
  }

  private void spread(boolean[] stopAt) {
    int[] begin = part.audience.begin;
    int[] other = part.audience.other;
    long[] strengths = part.audience.strengths;
    long work = 4;
    int top = count;
    while (told < top && !stopAt[green[told]]) {
      int person = green[told++];
      targetsLeft -= part.target[person] ? 1 : 0;
      int end = begin[person + 1];
      work += end - begin[person] + 8;
      if (strengths == null) {
        for (int slot = begin[person]; slot < end; slot++) {
          int listener = other[slot];
          if (--missing[listener] == 0) {
            green[top++] = listener;
          }
        }
      } else {
        for (int slot = begin[person]; slot < end; slot++) {
          int listener = other[slot];
          long before = missing[listener];
          missing[listener] = before - strengths[slot];
          if (before > 0 && before <= strengths[slot]) {
            green[top++] = listener;
          }
        }
      }
    }
    count = top;
    meter.charge(work);
  }

  @Override
  public void popTo(int newDepth) {
    if (newDepth == depth) {
      return;
    }
    int[] begin = part.audience.begin;
    int[] other = part.audience.other;
    long[] strengths = part.audience.strengths;
    int kept = countBefore[newDepth];
    long work = 4;
    for (int index = kept; index < told; index++) {
      int person = green[index];
      targetsLeft += part.target[person] ? 1 : 0;
      int end = begin[person + 1];
      work += (end - begin[person]) / 2 + 6;
      if (strengths == null) {
        for (int slot = begin[person]; slot < end; slot++) {
          missing[other[slot]]++;
        }
      } else {
        for (int slot = begin[person]; slot < end; slot++) {
          missing[other[slot]] += strengths[slot];
        }
      }
    }
    for (int level = newDepth; level < depth; level++) {
      if (countBefore[level] < count && missing[green[countBefore[level]]] < -SUBSIDY / 2) {
        missing[green[countBefore[level]]] += SUBSIDY;
      }
    }
    count = kept;
    told = kept;
    depth = newDepth;
    meter.charge(work);
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public boolean passes() {
    return targetsLeft == 0;
  }

  @Override
  public boolean implies(int person) {
    return missing[person] <= 0;
  }

  /** The strength that a brown person still lacks. */
  public long missing(int person) {
    return missing[person];
  }

  public int greenCount() {
    return count;
  }

  /** The person who was the {@code index}th to turn green. */
  public int green(int index) {
    return green[index];
  }
}
