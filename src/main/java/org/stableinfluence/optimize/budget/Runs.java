package org.stableinfluence.optimize.budget;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.stableinfluence.optimize.local.Annealer;

/** Chooses an annealer's runs on one part, each longer than the last, and records their plans. */
final class Runs implements Annealer.Client {
  static double FIRST = Double.parseDouble(System.getProperty("first", "5"));
  static double GROWTH = Double.parseDouble(System.getProperty("growth", "1.3"));
  static int START = Integer.getInteger("start", -1);

  static double P0 = 0.1, P1 = 0.4;
  final Ledger ledger;
  private final boolean alone;
  private int count;
  private double work;

  /** The part's share of the budget in the best plan so far. */
  double share;

  /** Seeds that convert the whole part, or none. */
  int[] converting = new int[0];

  /**
   * @param alone whether no other part could use much of the budget
   */
  Runs(Ledger ledger, boolean alone, int firstRun) {
    this.ledger = ledger;
    this.alone = alone;
    count = firstRun;
    work = FIRST;
  }

  @Override
  public Annealer.Run nextRun(SplittableRandom random) {
    double most =
        Math.min(ledger.limit, converting.length > 0 ? ledger.part.cost(converting) : ledger.limit);
    double mean = ledger.prices.mean();
    double budget;
    if (count < 2) {
      budget = alone || count == 0 ? most : most * random.nextDouble();
    } else if (!alone && (share == 0 || random.nextBoolean())) {
      budget = most * random.nextDouble();
    } else {
      budget = share + mean * (alone ? 0 : random.nextInt(-2, 3));
    }
    budget = Math.max(ledger.prices.cheapest(), Math.min(most, budget));
    int within = ledger.plans.stepWithin(ledger.prices.upTo(budget));
    int kind =
        count < 2
            ? 1
            : random.nextDouble() < P0 ? 0 : random.nextDouble() < P1 ? 1 : 2 + random.nextInt(2);
    int[] start =
        switch (kind) {
          case 0 -> ledger.plans.offer(count == 0 ? 0 : random.nextInt(within + 1)).seeds;
          case 1 -> converting;
          default ->
              ledger.plans.offer(Math.min(ledger.plans.steps() - 1, within + kind % 2)).seeds;
        };
    count++;
    work *= alone ? GROWTH : 1.1;
    return new Annealer.Run(
        start, budget, (long) (work * (20 + Math.max(start.length, budget / mean))), converting);
  }

  @Override
  public void visit(double cost, double adoption, Supplier<int[]> seeds) {
    ledger.enter(cost, adoption, seeds);
  }
}
