package org.stableinfluence.optimize.budget;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.stableinfluence.optimize.local.Annealer;

/** Chooses an annealer's runs on one part, each longer than the last, and records their plans. */
class AnnealingRuns implements Annealer.Client {
  private static final double FROM_BELOW = 0.1;
  private static final double FROM_CONVERTING = 0.35;

  final PartCurve curve;
  final boolean alone;
  private int count;
  private boolean triedConverting;
  private double movesPerSeed = 5;

  /** What the best plan so far could spend on this part. */
  double share;

  /** Seeds that convert the whole part; none until some are known. */
  int[] converting = new int[0];

  /**
   * @param alone whether this part is most of the network. If not, more of its curve matters.
   */
  AnnealingRuns(PartCurve curve, boolean alone) {
    this.curve = curve;
    this.alone = alone;
  }

  @Override
  public Annealer.Run nextRun(SplittableRandom random) {
    double budget = budget(random);
    int within = curve.plans.stepWithin(curve.part.prices().upTo(budget));
    double kind = random.nextDouble();
    if (count++ == 0 && converting.length == 0) {
      // A plan to show at once, while the search for better ones warms up.
      return new Annealer.Run(curve.part.bestConnected(budget, curve.meter), budget, 0, converting);
    }
    boolean quickToShed = converting.length <= 2000 + 3 * budget / curve.part.prices().mean;
    int[] start;
    if (quickToShed && converting.length > 0 && (!triedConverting || kind < FROM_CONVERTING)) {
      triedConverting = true;
      start = converting;
    } else if (kind < FROM_CONVERTING + FROM_BELOW) {
      start = curve.plans.offer(random.nextInt(within + 1)).seeds();
    } else {
      start =
          curve.plans.offer(Math.min(curve.plans.steps() - 1, within + random.nextInt(2))).seeds();
    }
    movesPerSeed *= alone ? 1.3 : 1.1;
    double seeds = 20 + Math.max(start.length, budget / curve.part.prices().mean);
    return new Annealer.Run(start, budget, (long) (movesPerSeed * seeds), converting);
  }

  /** Whether the converting plan is near enough to the budget to deserve much work. */
  boolean needsGuide() {
    return curve.part.cost(converting) <= 2 * curve.limit;
  }

  /** What the next run is to spend. */
  double budget(SplittableRandom random) {
    double most =
        Math.min(
            curve.limit,
            converting.length > 0 ? curve.part.cost(converting) : curve.part.cost(curve.part.open));
    double budget;
    if (alone) {
      budget = count < 2 || random.nextInt(5) == 0 ? most : Math.max(share, most / 2);
    } else if (share == 0 || random.nextBoolean()) {
      budget = most * random.nextDouble();
    } else {
      budget = share + curve.part.prices().mean * random.nextInt(-2, 3);
    }
    return Math.max(curve.part.prices().cheapest, Math.min(most, budget));
  }

  @Override
  public void visit(double cost, double adoption, Supplier<int[]> seeds) {
    curve.enter(cost, adoption, seeds);
  }
}
