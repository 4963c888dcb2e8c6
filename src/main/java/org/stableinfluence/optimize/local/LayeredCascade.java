package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.Optional;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/**
 * A fixed-duration run kept as one layer per step, up to a horizon. A change is passed from layer
 * to layer, touching only those whom it affects. Changes after which the last layers would not
 * repeat with the period it began with are refused, so what it reports is exact.
 */
final class LayeredCascade extends Cascade {
  private static final int SMALL_PART = 64;
  private static final int MOST_STEPS = 160;
  private static final int MOST_CELLS = 6_000_000;
  private static final int SPARE_STEPS = 8;
  private static final int PATIENCE = 1;

  private final int steps;
  private final int period;
  private final int duration;

  /** By step, then person: the strength lacking to adopt at that step, and the colour there. */
  private final long[][] missing;

  private final boolean[][] green;
  private final int[] adopters;
  private final int[] brownTargets;
  private int unsettled;

  /** The latest change: who flipped, step after step, and where each step's flips end. */
  private int[] flips = new int[64];

  private final int[] flipsEnd;
  private final int[] net;
  private int stepsChanged;

  private final int[] toAsk;
  private final boolean[] waiting;
  private int toAskCount;

  static Optional<Cascade> ifShortEnough(Part part, int[] seeds, Meter meter) {
    if (part.size <= SMALL_PART || part.timing.duration() > MOST_STEPS) {
      return Optional.empty();
    }
    if (part.timing.hasHorizon()) {
      int steps = part.timing.horizon() + 1;
      return Optional.of(steps)
          .filter(all -> fits(all, part))
          .map(all -> new LayeredCascade(part, seeds, all, 1, meter));
    }
    Replay replay = Replay.of(part, meter).run(seeds);
    int period = replay.period() * (replay.period() % 2 + 1);
    int needed = Math.max(part.timing.duration(), replay.steps());
    int steps = needed + SPARE_STEPS + needed / 4 + period - 2;
    if (!fits(steps, part)) {
      return Optional.empty();
    }
    LayeredCascade cascade = new LayeredCascade(part, seeds, steps, period, meter);
    return cascade.unsettled == 0 ? Optional.of(cascade) : Optional.empty();
  }

  private static boolean fits(int steps, Part part) {
    return steps <= MOST_STEPS && (long) steps * part.size <= MOST_CELLS;
  }

  private LayeredCascade(Part part, int[] start, int steps, int period, Meter meter) {
    super(part, start, meter);
    this.steps = steps;
    this.period = period;
    duration = part.timing.duration();

    missing = new long[steps + 1][];
    green = new boolean[steps][part.size];
    adopters = new int[steps];
    brownTargets = new int[steps];
    flipsEnd = new int[steps];
    net = new int[steps];
    toAsk = new int[part.size];
    waiting = new boolean[part.size];
    Arrays.fill(brownTargets, part.targets);
    Arrays.setAll(missing, step -> part.needed.clone());
    for (int step = 0; step < steps; step++) {
      long work = 2L * part.size;
      for (int person = 0; person < part.size; person++) {
        work += adopts(step, person) ? flip(step, person, false) : 0;
      }
      meter.charge(work);
    }
  }

  private boolean adopts(int step, int person) {
    return missing[step][person] <= 0 || (step < duration && subsidized(person));
  }

  /** Changes one colour and tells the next layer. Returns the work. */
  private int flip(int step, int person, boolean askAudience) {
    boolean now = !green[step][person];
    green[step][person] = now;
    int sign = now ? 1 : -1;
    adopters[step] += sign;
    brownTargets[step] -= part.target[person] ? sign : 0;
    if ((step == steps - 1 || step == steps - 1 - period) && !part.timing.hasHorizon()) {
      unsettled += green[steps - 1][person] == green[steps - 1 - period][person] ? -1 : 1;
    }
    PartTies audience = part.audience;
    long[] next = missing[step + 1];
    for (int slot = audience.begin[person], end = audience.begin[person + 1]; slot < end; slot++) {
      int listener = audience.other[slot];
      long before = next[listener];
      long after = before - sign * audience.strength(slot);
      next[listener] = after;
      if (askAudience && ((before - 1) ^ (after - 1)) < 0) {
        ask(listener);
      }
    }
    return audience.degree(person) * 3 / 2 + 15;
  }

  private void ask(int person) {
    if (person != SeedSet.NOBODY && !waiting[person]) {
      waiting[person] = true;
      toAsk[toAskCount++] = person;
    }
  }

  @Override
  boolean change(int drop, int add, double bearableLoss) {
    seeds.swap(drop, add);

    boolean hopeless = false;
    for (stepsChanged = 0; stepsChanged < steps && !hopeless; stepsChanged++) {
      int step = stepsChanged;
      if (step < duration) {
        ask(drop);
        ask(add);
      } else if (toAskCount == 0) {
        break;
      }
      pass(step);
      hopeless =
          (step >= part.timing.deadline() && brownTargets[step] > 0 && bearableLoss == 0)
              || (step >= duration + PATIENCE
                  && -net[step] > bearableLoss
                  && net[step] <= net[step - 2]
                  && -net[step - 1] > bearableLoss);
    }
    while (toAskCount > 0) {
      waiting[toAsk[--toAskCount]] = false;
    }
    if (hopeless || unsettled > 0) {
      revert();
      return false;
    }
    return true;
  }

  private void pass(int step) {
    int first = step == 0 ? 0 : flipsEnd[step - 1];
    int count = first;
    if (flips.length < count + toAskCount) {
      flips = Arrays.copyOf(flips, 2 * (count + toAskCount));
    }
    for (int index = 0; index < toAskCount; index++) {
      int person = toAsk[index];
      waiting[person] = false;
      if (adopts(step, person) != green[step][person]) {
        flips[count++] = person;
      }
    }
    long work = 5L * toAskCount + 10;
    toAskCount = 0;
    flipsEnd[step] = count;
    int before = adopters[step];
    for (int index = first; index < count; index++) {
      work += flip(step, flips[index], true);
    }
    net[step] = adopters[step] - before;
    meter.charge(work);
  }

  @Override
  void revert() {
    seeds.undoSwap();
    long work = 0;
    int index = 0;
    for (int step = 0; step < stepsChanged; step++) {
      while (index < flipsEnd[step]) {
        work += flip(step, flips[index++], false);
      }
    }
    meter.charge(work * 2 / 3);
  }

  @Override
  double adoption() {
    long total = 0;
    for (int step = steps - period; step < steps; step++) {
      total += adopters[step];
    }
    return (double) total / period;
  }

  @Override
  boolean lasts(int person) {
    return green[steps - 1][person];
  }

  /** A fresh horizon lets adoption take longer than it did. */
  @Override
  long lifespan() {
    return 20L * steps * part.volume();
  }

  @Override
  int reach() {
    return adopters[Math.min(duration, steps - 1)];
  }

  @Override
  boolean converted() {
    for (int step = Math.min(part.timing.deadline(), steps - period); step < steps; step++) {
      if (brownTargets[step] > 0) {
        return false;
      }
    }
    return true;
  }
}
