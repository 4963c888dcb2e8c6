package org.stableinfluence.optimize.part;

import org.stableinfluence.optimize.run.Meter;

/** A replay in which a state is one word and a person's green contacts are one bit count. */
final class WordReplay extends Replay {
  private final long[] heard;
  private final int[] needed;
  private final long held;
  private final long targets;

  WordReplay(Part part, Meter meter) {
    super(part, meter);
    heard = new long[part.size];
    needed = new int[part.size];
    long targetBits = 0;
    for (int person = 0; person < part.size; person++) {
      PartTies ties = part.influencers;
      for (int slot = ties.begin[person]; slot < ties.begin[person + 1]; slot++) {
        heard[person] |= 1L << ties.other[slot];
      }
      needed[person] = (int) part.needed[person];
      targetBits |= part.target[person] ? 1L << person : 0;
    }
    targets = targetBits;
    held = word(part.held, part.held.length);
  }

  private static long word(int[] people, int count) {
    long word = 0;
    for (int index = 0; index < count; index++) {
      word |= 1L << people[index];
    }
    return word;
  }

  private long adopters(long green) {
    long next = 0;
    for (int person = heard.length - 1; person >= 0; person--) {
      next = next << 1 | (needed[person] - 1 - Long.bitCount(green & heard[person])) >>> 31;
    }
    return next;
  }

  @Override
  public Replay run(int[] seeds, int count) {
    long forced = held | word(seeds, count);
    int deadline = part.timing.deadline();
    long alwaysGreen = -1;
    long state = 0;
    int step = 0;
    while (step < part.timing.duration()) {
      long next = forced | adopters(state);
      if (next == state) {
        boolean dueMeanwhile = deadline < part.timing.duration();
        alwaysGreen &= dueMeanwhile ? state : -1;
        break;
      }
      state = next;
      alwaysGreen &= step++ >= deadline ? state : -1;
    }
    long stepsToDeadline = (long) deadline - part.timing.duration();
    long before = state;
    long checkpoint = state;
    int checkpointAge = 0;
    period = part.timing.hasHorizon() ? 1 : 0;
    for (int left = period * stepsUnaided(); left > 0; left--, step++) {
      long next = adopters(state);
      left = next == state ? 0 : left;
      state = next;
    }
    for (int age = 1; period == 0; age = older(age)) {
      long next = adopters(state);
      alwaysGreen &= deadline != Timing.UNLIMITED && age > stepsToDeadline ? next : -1;
      if (next == state) {
        period = 1;
      } else if (next == before) {
        period = 2;
      } else if (next == checkpoint) {
        period = age - checkpointAge;
      } else if ((age & (age - 1)) == 0) {
        checkpoint = next;
        checkpointAge = age;
        meter.charge((long) age * heard.length / 2);
      }
      before = state;
      state = next;
      step++;
    }
    long total = 0;
    for (int turn = 0; turn < period; turn++) {
      state = turn == 0 ? state : adopters(state);
      total += Long.bitCount(state);
      alwaysGreen &= state;
    }
    adoption = (double) total / period;
    converted = (targets & ~alwaysGreen) == 0;
    steps = step;
    meter.charge((long) (step + period) * heard.length / 2 + count);
    return this;
  }
}
