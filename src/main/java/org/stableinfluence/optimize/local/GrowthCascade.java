package org.stableinfluence.optimize.local;

import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.run.Meter;

/**
 * A temporary subsidy's outcome. Growth is kept with an order of adoption: dropping a seed unseats
 * only those left without enough earlier adopters, and growth resumes from there. Erosion is then
 * worked out from the seeds whom their contacts do not sustain.
 */
final class GrowthCascade extends Cascade {
  private static final long BROWN = 0;

  private final PartTies audience;

  /** Strength lacking from all who are green, and from those who turned green earlier. */
  private final long[] missing;

  private final long[] missingEarlier;
  private final long[] rank;
  private long clock;
  private int green;
  private int lasting;

  /** Each person touched by the latest change, with their three values before it. */
  private final int[] touched;

  private final long[] saved;
  private final boolean[] isTouched;
  private int touchedCount;
  private int greenBefore;
  private int lastingBefore;

  private final int[] queue;
  private final int[] unseated;
  private final boolean[] queued;
  private long work;

  /** Those who lapse bear the number of the latest erosion. */
  private final long[] lapsedIn;

  private long erosions;
  private boolean erosionKnown;

  GrowthCascade(Part part, int[] start, Meter meter) {
    super(part, start, meter);
    audience = part.audience;

    missing = part.needed.clone();
    missingEarlier = new long[part.size];
    rank = new long[part.size];
    touched = new int[part.size];
    saved = new long[3 * part.size];
    isTouched = new boolean[part.size];
    lapsedIn = new long[part.size];
    queue = new int[part.size];
    unseated = new int[part.size];
    queued = new boolean[part.size];
    for (int person = 0; person < part.size; person++) {
      growFrom(person);
    }
    lasting = green - eroded();
    meter.charge(work + 8L * part.size);
  }

  private void touch(int person) {
    if (!isTouched[person]) {
      isTouched[person] = true;
      saved[3 * touchedCount] = missing[person];
      saved[3 * touchedCount + 1] = missingEarlier[person];
      saved[3 * touchedCount + 2] = rank[person];
      touched[touchedCount++] = person;
    }
  }

  @Override
  boolean change(int drop, int add, double bearableLoss) {
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
    work = 20;
    greenBefore = green;
    lastingBefore = lasting;

    seeds.swap(drop, add);
    int count = drop == SeedSet.NOBODY || missingEarlier[drop] <= 0 ? 0 : unseat(drop);
    if (add != SeedSet.NOBODY) {
      growFrom(add);
    }
    for (int index = 0; index < count; index++) {
      growFrom(unseated[index]);
    }
    boolean bearable = lastingBefore - green <= bearableLoss;
    if (bearable) {
      lasting = green - eroded();
    } else {
      revert();
    }
    meter.charge(work + 5L * touchedCount);
    return bearable;
  }

  /** Turns brown the person and everyone who adopted thanks to them. Returns how many. */
  private int unseat(int first) {
    int count = 0;
    unseated[count++] = first;
    queued[first] = true;
    touch(first);
    for (int head = 0; head < count; head++) {
      int person = unseated[head];
      long turn = rank[person];
      rank[person] = BROWN;
      queued[person] = false;
      work += 3L * audience.degree(person) + 10;
      for (int slot = audience.begin[person], end = audience.begin[person + 1];
          slot < end;
          slot++) {
        int listener = audience.other[slot];
        touch(listener);
        missing[listener] += audience.strength(slot);
        if (rank[listener] > turn) {
          missingEarlier[listener] += audience.strength(slot);
          if (missingEarlier[listener] > 0 && !queued[listener] && !subsidized(listener)) {
            queued[listener] = true;
            unseated[count++] = listener;
          }
        }
      }
    }
    green -= count;
    return count;
  }

  /** If the person is brown but subsidized or persuaded, turns them green, with all who follow. */
  private void growFrom(int first) {
    if (rank[first] != BROWN || (missing[first] > 0 && !subsidized(first))) {
      return;
    }
    touch(first);
    int count = 0;
    queue[count++] = first;
    queued[first] = true;
    for (int head = 0; head < count; head++) {
      int person = queue[head];
      queued[person] = false;
      rank[person] = ++clock;
      missingEarlier[person] = missing[person];
      work += 3L * audience.degree(person) + 10;
      for (int slot = audience.begin[person], end = audience.begin[person + 1];
          slot < end;
          slot++) {
        int listener = audience.other[slot];
        touch(listener);
        missing[listener] -= audience.strength(slot);
        if (missing[listener] <= 0 && rank[listener] == BROWN && !queued[listener]) {
          queued[listener] = true;
          queue[count++] = listener;
        }
      }
    }
    green += count;
  }

  /** How many lapse once the subsidy ends. Leaves everything as it was. */
  private int eroded() {
    erosions++;
    erosionKnown = true;
    if (part.timing.hasHorizon()) {
      return 0;
    }
    int count =
        unsustained(seeds.members, seeds.size(), unsustained(part.held, part.held.length, 0));
    for (int head = 0; head < count; head++) {
      int person = queue[head];
      lapsedIn[person] = erosions;
      work += 2L * audience.degree(person) + 6;
      for (int slot = audience.begin[person], end = audience.begin[person + 1];
          slot < end;
          slot++) {
        int listener = audience.other[slot];
        long before = missing[listener];
        missing[listener] = before + audience.strength(slot);
        if (before <= 0 && missing[listener] > 0) {
          queue[count++] = listener;
        }
      }
    }
    for (int head = 0; head < count; head++) {
      int person = queue[head];
      for (int slot = audience.begin[person], end = audience.begin[person + 1];
          slot < end;
          slot++) {
        missing[audience.other[slot]] -= audience.strength(slot);
      }
    }
    return count;
  }

  private int unsustained(int[] people, int size, int queued) {
    int count = queued;
    for (int index = 0; index < size; index++) {
      if (missing[people[index]] > 0) {
        queue[count++] = people[index];
      }
    }
    work += size / 2;
    return count;
  }

  @Override
  void revert() {
    seeds.undoSwap();
    for (int index = 0; index < touchedCount; index++) {
      int person = touched[index];
      missing[person] = saved[3 * index];
      missingEarlier[person] = saved[3 * index + 1];
      rank[person] = saved[3 * index + 2];
    }
    erosionKnown = false;
    green = greenBefore;
    lasting = lastingBefore;
  }

  @Override
  double adoption() {
    return lasting;
  }

  @Override
  boolean lasts(int person) {
    if (!erosionKnown) {
      eroded();
    }
    return rank[person] != BROWN && lapsedIn[person] != erosions;
  }

  @Override
  int reach() {
    return green;
  }

  @Override
  boolean converted() {
    return part.where(person -> part.target[person] && rank[person] == BROWN).length == 0;
  }
}
