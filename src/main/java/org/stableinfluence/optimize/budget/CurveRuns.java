package org.stableinfluence.optimize.budget;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.local.Annealer;

/**
 * Anneals down a part's whole curve again and again, longer each time.
 *
 * <p>High up, one cascade carries most adopters. Short runs go on from the best plan nearby, and
 * now and then a long one starts afresh from the plan that converts everyone. Low down, a plan is a
 * choice of small communities, so a run starts from two plans together and sheds the poorer ones.
 */
final class CurveRuns extends AnnealingRuns {
  /** The share of the converting plan's cost at which the curve's high part begins. */
  private static final double HIGH = 0.3;

  private static final double STRIDE = 0.05;
  private static final int LONG_EVERY = 5;
  private static final int LONG = 12;

  /** The low part is walked so many times as often, in strides so many times as long. */
  private static final int LAPS = 4;

  /** A first walk gives the curve its shape quickly. */
  private double movesPerSeed = 0.03;

  private double budget = Double.POSITIVE_INFINITY;
  private int count;
  private int laps;

  CurveRuns(PartCurve curve) {
    super(curve, false);
  }

  @Override
  public Annealer.Run nextRun(SplittableRandom random) {
    double most = Math.min(curve.limit, curve.part.cost(converting));
    if (most == 0) {
      return super.nextRun(random);
    }
    double least = Math.min(most, curve.firstGap());
    if (budget <= least && ++laps % LAPS != 0) {
      budget = HIGH * most;
    } else if (budget <= least) {
      budget = most;
      count = random.nextInt(LONG_EVERY);
      movesPerSeed = Math.max(0.8, 1.5 * movesPerSeed);
    }
    double mean = curve.part.prices().mean;
    double above = Math.min(most, budget);
    boolean high = above > HIGH * most;
    double stride = Math.max(mean, STRIDE * above) * (high ? 1 : 2 * LAPS * random.nextDouble());
    budget = Math.max(least, above - stride);
    // Moves are cheaper where few adopt, so lower budgets get more of them.
    long moves =
        (long) (movesPerSeed * (20 + most / mean) / StrictMath.pow(budget / most + 0.1, 2));
    if (high && ++count % LONG_EVERY == 0) {
      return new Annealer.Run(converting, budget, LONG * moves, converting);
    }
    IntStream start =
        high
            ? bestWithin(above)
            : IntStream.concat(
                bestWithin(budget * random.nextDouble(1, 2)),
                bestWithin(budget * random.nextDouble(0.4, 1)));
    return new Annealer.Run(start.distinct().toArray(), budget, moves, converting);
  }

  private IntStream bestWithin(double cost) {
    return IntStream.of(
        curve.plans.offer(curve.plans.stepWithin(curve.part.prices().upTo(cost))).seeds());
  }

  @Override
  boolean needsGuide() {
    return false;
  }
}
