package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/**
 * A walk among seeds that convert a part. It keeps the cheapest, and strays only so far from them.
 */
public abstract class Converter extends Searcher {
  private static final int STUCK_AFTER = 100;
  private static final double SHAKE = 0.04;

  /** How far above the best a walk may be shaken, in seeds of mean cost. */
  private static final double ROOM = 2;

  /** How much dearer a swap may be at the start of a cooling, on average, in mean costs. */
  private static final double HOT = 0.2;

  private static final int LONGEST_COOLING = 512;

  private int[] best;
  private double cost;
  private int passesSinceGain;
  private int cooling = 4;
  private int passesCooled;

  /** False during the first pass, which only drops seeds. */
  boolean swapping;

  Converter(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    best = part.open;
    cost = part.cost(best);
  }

  public static Converter of(Part part, SplittableRandom random, Meter meter) {
    return part.timing.isTemporary()
        ? new Sweep(part, random, meter)
        : new SwapWalk(part, random, meter);
  }

  /** Searches until the meter's turn is over. */
  public abstract void search();

  /** The cheapest seeds found, which convert the part. */
  public int[] best() {
    return best;
  }

  /** Goes on from seeds that convert the part. */
  public abstract void moveTo(int[] seeds);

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
  int[] shaken(int[] seeds) {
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
