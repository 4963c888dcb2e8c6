package org.stableinfluence.optimize.part;

import java.util.Arrays;
import org.stableinfluence.optimize.run.Meter;

/** A replay that does work in proportion to what changes, for any size and any weights. */
final class EventReplay extends Replay {
  private static final byte GREEN = 1;
  private static final byte SEED = 2;
  private static final byte WAITING = 4;

  private final long[] missing;
  private final byte[] flags;
  private final int[] toAsk;
  private final int[] changed;
  private final int[] alwaysWilling;

  /** The step of each person's latest change, which tells a cycle of two exactly. */
  private final int[] changedAt;

  private final boolean[] checkpoint;
  private int offCheckpoint;
  private int toAskCount;
  private int changes;
  private boolean undidLastStep;
  private int adopters;
  private int brownTargets;

  EventReplay(Part part, Meter meter) {
    super(part, meter);
    missing = new long[part.size];
    flags = new byte[part.size];
    toAsk = new int[part.size];
    changed = new int[part.size];
    changedAt = new int[part.size];
    checkpoint = new boolean[part.size];
    alwaysWilling = part.where(person -> part.needed[person] == 0);
  }

  @Override
  public Replay run(int[] seeds, int count) {
    reset();
    mark(alwaysWilling, alwaysWilling.length, 0);
    mark(part.held, part.held.length, SEED);
    mark(seeds, count, SEED);
    int deadline = part.timing.deadline();
    int duration = part.timing.duration();
    do {
      step(SEED);
      converted &=
          brownTargets == 0
              || (changes > 0 ? steps : duration) <= deadline
              || deadline == Timing.UNLIMITED;
    } while (changes > 0 && steps < duration);
    mark(part.held, part.held.length, 0);
    mark(seeds, count, 0);

    if (part.timing.hasHorizon()) {
      for (int left = stepsUnaided(); left > 0; left--) {
        step(0);
        left = changes == 0 ? 0 : left;
      }
      period = 1;
      measureCycle();
      return this;
    }
    period = 0;
    int checkpointAge = -1;
    for (int age = 1; period == 0; age = older(age)) {
      step(0);
      converted &=
          brownTargets == 0 || deadline == Timing.UNLIMITED || age <= (long) deadline - duration;
      if (changes == 0) {
        period = 1;
      } else if (age > 1 && undidLastStep) {
        period = 2;
      } else if (checkpointAge >= 0 && offCheckpoint == 0) {
        period = age - checkpointAge;
      } else if (age >= 16 && (age & (age - 1)) == 0) {
        setCheckpoint();
        checkpointAge = age;
      }
    }
    measureCycle();
    return this;
  }

  private void measureCycle() {
    long total = 0;
    for (int turn = 0; turn < period; turn++) {
      if (turn > 0) {
        step(0);
      }
      total += adopters;
      converted &= brownTargets == 0;
    }
    adoption = (double) total / period;
  }

  private void reset() {
    System.arraycopy(part.needed, 0, missing, 0, part.size);
    Arrays.fill(flags, (byte) 0);
    Arrays.fill(changedAt, -1);
    toAskCount = 0;
    changes = 0;
    steps = 0;
    adopters = 0;
    brownTargets = part.targets;
    converted = true;
    meter.charge(part.size / 4 + 20);
  }

  private void setCheckpoint() {
    for (int person = 0; person < part.size; person++) {
      checkpoint[person] = (flags[person] & GREEN) != 0;
    }
    offCheckpoint = 0;
    meter.charge(part.size);
  }

  private void mark(int[] people, int count, int flag) {
    for (int index = 0; index < count; index++) {
      flags[people[index]] |= (byte) flag;
      ask(people[index]);
    }
  }

  private void ask(int person) {
    if ((flags[person] & WAITING) == 0) {
      flags[person] |= WAITING;
      toAsk[toAskCount++] = person;
    }
  }

  private void step(int forcing) {
    int before = changes;
    int undone = 0;
    changes = 0;
    for (int index = 0; index < toAskCount; index++) {
      int person = toAsk[index];
      flags[person] &= ~WAITING;
      boolean adopts = missing[person] <= 0 || (flags[person] & forcing) != 0;
      if (adopts != ((flags[person] & GREEN) != 0)) {
        flags[person] ^= GREEN;
        changed[changes++] = person;
        undone += changedAt[person] == steps - 1 ? 1 : 0;
        changedAt[person] = steps;
        offCheckpoint += adopts == checkpoint[person] ? -1 : 1;
      }
    }
    undidLastStep = undone == changes && undone == before;
    long work = 4L * toAskCount + 4;
    toAskCount = 0;
    PartTies audience = part.audience;
    for (int index = 0; index < changes; index++) {
      int person = changed[index];
      int sign = (flags[person] & GREEN) != 0 ? 1 : -1;
      adopters += sign;
      brownTargets -= part.target[person] ? sign : 0;
      work += audience.degree(person) * 3L / 2 + 8;
      for (int slot = audience.begin[person], end = audience.begin[person + 1];
          slot < end;
          slot++) {
        int listener = audience.other[slot];
        long was = missing[listener];
        long now = was - sign * audience.strength(slot);
        missing[listener] = now;
        if (((was - 1) ^ (now - 1)) < 0) {
          ask(listener);
        }
      }
    }
    steps++;
    meter.charge(work);
  }
}
