package org.stableinfluence.optimize.budget;

import java.util.function.Supplier;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;

/**
 * What is known of one part's curve: the plans below it and the ceiling above. Each searcher writes
 * in a copy of its own, and the copies are reconciled between rounds.
 */
final class PartCurve {
  final Part part;

  /** The spending limit that the whole budget makes. */
  final double limit;

  /** The adoption with everyone subsidized. */
  final double most;

  Frontier plans;
  Ceiling ceiling;
  final Meter meter;

  PartCurve(Part part, double budget, Meter meter) {
    this.part = part;
    this.meter = meter;
    limit = part.prices().upTo(budget);
    Replay replay = Replay.of(part, meter);
    double least = replay.run(new int[0]).adoption();
    most = replay.run(part.open).adoption();
    plans = new Frontier(least);
    ceiling =
        new Ceiling(
            new double[] {0, part.prices().exact(part.prices().cheapest)},
            new double[] {least, most});
  }

  private PartCurve(PartCurve original) {
    part = original.part;
    limit = original.limit;
    most = original.most;
    plans = original.plans;
    ceiling = original.ceiling;
    meter = original.meter.fresh();
  }

  PartCurve copy() {
    return new PartCurve(this);
  }

  void learnFrom(PartCurve other) {
    plans = plans == other.plans ? plans : plans.with(other.plans);
    ceiling = ceiling == other.ceiling ? ceiling : ceiling.and(other.ceiling);
  }

  void catchUpWith(PartCurve master) {
    plans = master.plans;
    ceiling = master.ceiling;
  }

  /** Enters a plan if it is affordable and better than those known. */
  void enter(double roughCost, double adoption, Supplier<int[]> seeds) {
    if (roughCost <= limit * (1 + 1e-9)
        && plans.isImprovedBy(part.prices().exact(roughCost), adoption)) {
      enter(seeds.get(), adoption);
    }
  }

  void enter(int[] seeds) {
    enter(seeds, Replay.of(part, meter).run(seeds).adoption());
  }

  void enter(int[] seeds, double adoption) {
    double cost = part.prices().exact(part.cost(seeds));
    if (cost <= limit) {
      plans = plans.with(new Frontier.Offer(seeds, cost, adoption));
    }
  }

  /** Enters the proof that exceeding this adoption costs at least so much. */
  void enterBound(double adoption, double leastCost) {
    double known = plans.costToExceed(adoption);
    boolean settles =
        Double.isFinite(known) ? part.prices().proves(leastCost, known) : leastCost > limit;
    ceiling = ceiling.given(adoption, settles ? known : leastCost);
  }

  /** Whether this step of the ceiling is above every plan known for its cost. */
  boolean isUnreached(int step) {
    return plans.isImprovedBy(ceiling.cost(step), ceiling.adoption(step));
  }

  /** The least affordable cost at which the ceiling is above the plans; infinite if none. */
  double firstGap() {
    for (int step = 0; step < ceiling.steps() && ceiling.cost(step) <= limit; step++) {
      if (isUnreached(step)) {
        return ceiling.cost(step);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
