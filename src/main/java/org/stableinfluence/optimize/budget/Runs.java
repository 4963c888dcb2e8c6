package org.stableinfluence.optimize.budget;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.local.Annealer;
import org.stableinfluence.optimize.part.Part;

/** Chooses an annealer's runs on one part, each longer than the last, and records their plans. */
final class Runs implements Annealer.Client {
  private static final double FROM_BELOW = 0.1;
  private static final double FROM_CONVERTING = 0.35;

  final Ledger ledger;
  private final boolean alone;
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
  Runs(Ledger ledger, boolean alone) {
    this.ledger = ledger;
    this.alone = alone;
  }

  @Override
  public Annealer.Run nextRun(SplittableRandom random) {
    double budget = budget(random);
    int within = ledger.plans.stepWithin(ledger.prices.upTo(budget));
    double kind = random.nextDouble();
    if (count++ == 0 && converting.length == 0) {
      return new Annealer.Run(bestConnected(budget), budget, 0, converting);
    }
    boolean quickToShed = converting.length <= 2000 + 3 * budget / ledger.prices.mean();
    int[] start;
    if (quickToShed && converting.length > 0 && (!triedConverting || kind < FROM_CONVERTING)) {
      triedConverting = true;
      start = converting;
    } else if (kind < FROM_CONVERTING + FROM_BELOW) {
      start = ledger.plans.offer(random.nextInt(within + 1)).seeds();
    } else {
      start =
          ledger.plans.offer(Math.min(ledger.plans.steps() - 1, within + random.nextInt(2))).seeds();
    }
    movesPerSeed *= alone ? 1.3 : 1.1;
    double seeds = 20 + Math.max(start.length, budget / ledger.prices.mean());
    return new Annealer.Run(start, budget, (long) (movesPerSeed * seeds), converting);
  }

  /** A plan to show at once, while the search for better ones warms up. */
  private int[] bestConnected(double budget) {
    Part part = ledger.part;
    double left = ledger.prices.upTo(budget);
    IntStream.Builder seeds = IntStream.builder();
    for (int person : part.openByMerit(ledger.meter)) {
      if (part.cost[person] <= left) {
        left -= part.cost[person];
        seeds.add(person);
      }
    }
    return seeds.build().toArray();
  }

  private double budget(SplittableRandom random) {
    double most =
        Math.min(
            ledger.limit,
            converting.length > 0
                ? ledger.part.cost(converting)
                : ledger.part.cost(ledger.part.open));
    double budget;
    if (alone) {
      budget = count < 2 || random.nextInt(5) == 0 ? most : Math.max(share, most / 2);
    } else if (share == 0 || random.nextBoolean()) {
      budget = most * random.nextDouble();
    } else {
      budget = share + ledger.prices.mean() * random.nextInt(-2, 3);
    }
    return Math.max(ledger.prices.cheapest(), Math.min(most, budget));
  }

  @Override
  public void visit(double cost, double adoption, Supplier<int[]> seeds) {
    ledger.enter(cost, adoption, seeds);
  }
}
