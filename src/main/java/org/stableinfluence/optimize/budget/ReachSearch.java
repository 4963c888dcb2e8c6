package org.stableinfluence.optimize.budget;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;

/**
 * Reaches an adoption at the least cost: spends a budget that is always just under the best plan.
 */
public final class ReachSearch extends KnapsackSearch {
  private final double wanted;
  private double cost;
  private double bound;

  private ReachSearch(
      Part whole,
      double wanted,
      int[] first,
      Engines engines,
      boolean proving,
      SplittableRandom random,
      Meter meter) {
    super(whole, whole.cost(first), Undercutting::new, engines, proving, random, meter);
    this.wanted = wanted;
    Group plan = Group.of(whole.origins(first));
    enter(plan);
    seeds = plan.plus(Group.of(whole.origins(whole.held)));
    cost = whole.cost(first);
    allocate();
  }

  /**
   * Starts from the shortest list of the best connected that is enough.
   *
   * @param wanted an adoption that all the open people together reach
   * @param proving false for a search that only looks for plans
   */
  public static ReachSearch of(
      Part whole,
      double wanted,
      Engines engines,
      boolean proving,
      SplittableRandom random,
      Meter meter) {
    int[] order = whole.openByMerit(meter);
    Replay replay = Replay.of(whole, meter);
    int failing = -1;
    int passing = order.length;
    while (passing - failing > 1 + passing / 50) {
      int length = (failing + passing) / 2;
      if (replay.run(order, length).adoption() >= wanted) {
        passing = length;
      } else {
        failing = length;
      }
    }
    return new ReachSearch(
        whole, wanted, Arrays.copyOf(order, passing), engines, proving, random, meter);
  }

  @Override
  public List<Turn> turns(long quota) {
    return turns(quota, true, false);
  }

  @Override
  public void endRound() {
    gather();
    allocate();
  }

  private void allocate() {
    int[] planSteps = new int[parts.size()];
    int[] ceilingSteps = new int[parts.size()];
    double cheapest = ofPlans.costToReach(wanted, plans());
    if (cheapest < Optimality.below(cost)) {
      cost = cheapest;
      ofPlans.solveWithin(cost, plans(), planSteps);
      show(planSteps);
    }
    bound = Math.min(cost, ofCeilings.costToReach(wanted, ceilings()));
    double budget = Optimality.below(cost);
    ofPlans.solveWithin(budget, plans(), planSteps);
    ofCeilings.solveWithin(bound, ceilings(), ceilingSteps);
    aimSearchers(budget, planSteps, ceilingSteps);
  }

  @Override
  public Standing standing() {
    return new Standing(seeds, cost, bound);
  }

  /**
   * On a part that is most of the network, aims further below the best plan while that succeeds.
   */
  private static final class Undercutting extends AnnealingRuns {
    private static final double LONGEST_STRIDE = 0.3;

    private double stride = LONGEST_STRIDE;
    private double lastBudget = Double.POSITIVE_INFINITY;

    Undercutting(PartCurve curve, boolean alone) {
      super(curve, alone);
    }

    @Override
    double budget(SplittableRandom random) {
      if (!alone) {
        return super.budget(random);
      }
      stride = share <= lastBudget ? Math.min(LONGEST_STRIDE, 2 * stride + 0.005) : stride / 2;
      lastBudget = Math.max(curve.part.prices().cheapest, share * (1 - stride));
      return lastBudget;
    }
  }
}
