package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;

/** The cheapest converting seeds that a walk has met, and how far the walk may stray from them. */
final class Incumbent {
  private static final int STUCK_AFTER = 100;
  private static final double SHAKE = 0.04;

  /** How far above the best a walk may be shaken, in seeds of mean cost. */
  private static final double ROOM = 2;

  /** How much dearer a swap may be at the start of a cooling, on average, in mean costs. */
  private static final double HOT = 0.2;

  private static final int LONGEST_COOLING = 512;

  private final Part part;
  private final SplittableRandom random;
  private int[] best;
  private double cost;
  private int passesSinceGain;
  private int cooling = 4;
  private int passesCooled;

  Incumbent(Part part, int[] seeds, SplittableRandom random) {
    this.part = part;
    this.random = random;
    best = seeds;
    cost = part.cost(seeds);
  }

  int[] seeds() {
    return best;
  }

  void offer(int[] seeds) {
    double offered = part.cost(seeds);
    if (offered < part.prices().below(cost)) {
      best = seeds;
      cost = offered;
      passesSinceGain = 0;
    }
  }

  /** The most that may be spent in this seed's place: a little more, less so as passes go by. */
  double allowance(int seed) {
    double warmth = 1 - (passesCooled + 1.0) / cooling;
    return part.cost[seed]
        + part.prices().mean
            * Math.min(0.99, -HOT * warmth * warmth * StrictMath.log(random.nextDouble()));
  }

  /**
   * The seeds for the next pass: now and then with someone more at the end, so that others may go.
   */
  int[] nextPass(int[] seeds) {
    if (++passesCooled == cooling) {
      passesCooled = 0;
      cooling = Math.min(LONGEST_COOLING, 2 * cooling);
    }
    if (++passesSinceGain < STUCK_AFTER
        || part.open.length == 0
        || random.nextDouble() >= SHAKE
        || part.cost(seeds) > cost + ROOM * part.prices().mean) {
      return seeds;
    }
    int extra = Nearby.anyone(part, random);
    if (Arrays.stream(seeds).anyMatch(seed -> seed == extra)) {
      return seeds;
    }
    int[] more = Arrays.copyOf(seeds, seeds.length + 1);
    more[seeds.length] = extra;
    return more;
  }
}
