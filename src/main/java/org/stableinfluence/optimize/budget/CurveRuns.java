package org.stableinfluence.optimize.budget;

import java.util.SplittableRandom;
import org.stableinfluence.optimize.local.Annealer;

/**
 * Anneals down a part's whole curve again and again, longer each time. Most runs are short and go
 * on from the best plan nearby. Now and then a long one starts afresh from the plan that converts
 * everyone, since a walk along the curve keeps to the communities that it began with.
 */
final class CurveRuns extends AnnealingRuns {
  private static final double STRIDE = 0.05;
  private static final int LONG_EVERY = 5;
  private static final int LONG = 12;

  /** Below this share of the converting plan's cost, too little of that plan would be left. */
  private static final double LONG_FROM = 0.3;

  /** A first walk gives the curve its shape quickly. */
  private double movesPerSeed = 0.03;

  private double budget = Double.POSITIVE_INFINITY;
  private int count;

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
    if (budget <= least) {
      budget = most;
      count = random.nextInt(LONG_EVERY);
      movesPerSeed = Math.max(0.8, 1.5 * movesPerSeed);
    }
    double mean = curve.part.prices().mean;
    budget = Math.min(most, budget);
    int[] start =
        curve.plans.offer(curve.plans.stepWithin(curve.part.prices().upTo(budget))).seeds();
    budget = Math.max(least, budget - Math.max(2 * mean, STRIDE * budget));
    // Moves are cheaper where few adopt, so lower budgets get more of them.
    long moves =
        (long) (movesPerSeed * (20 + most / mean) / StrictMath.pow(budget / most + 0.1, 2));
    return budget > LONG_FROM * most && ++count % LONG_EVERY == 0
        ? new Annealer.Run(converting, budget, LONG * moves, converting)
        : new Annealer.Run(start, budget, moves, converting);
  }

  @Override
  boolean needsGuide() {
    return false;
  }
}
