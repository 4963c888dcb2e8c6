package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;

/**
 * Spends a budget. The knapsack over the parts' plans gives the best plan, and the knapsack over
 * their ceilings gives the bound. Exact search works only where the bound rests on a step that no
 * plan has reached.
 */
public final class BudgetSearch implements RoundSearch {
  private final Group lockedIn;
  private final double budget;
  private final boolean proving;
  private final List<PartBudget> parts = new ArrayList<>();
  private final List<PlanTrimming> trimmings = new ArrayList<>();
  private final Knapsack ofPlans;
  private final Knapsack ofCeilings;
  private List<PartBudget> open;
  private double bound;
  private Group seeds;
  private double adoption = -1;

  /** The adoption of the plan that is being trimmed. */
  private double comingAdoption = -1;

  /**
   * @param budget what is left after those locked in, tolerance included
   * @param proving false for a search that only looks for plans
   */
  public BudgetSearch(
      Part whole,
      Group lockedIn,
      double budget,
      Engines engines,
      boolean proving,
      SplittableRandom random,
      Meter meter) {
    this.lockedIn = lockedIn;
    this.budget = budget;
    this.proving = proving;
    seeds = lockedIn;
    List<Part> components = new ArrayList<>(whole.split(meter));
    components.sort(Comparator.comparingLong(part -> -part.volume()));
    for (Part component : components) {
      meter.charge(component.volume() + 2000);
      PartCurve curve = new PartCurve(component.simplified(), budget, meter);
      boolean alone = 3 * component.volume() > 2 * whole.volume();
      parts.add(
          new PartBudget(curve, copy -> new AnnealingRuns(copy, alone), engines, random, meter));
      trimmings.add(new PlanTrimming(curve, meter.fresh()));
    }
    long[] weights = components.stream().mapToLong(Part::volume).toArray();
    ofPlans = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), false, meter);
    ofCeilings = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), true, meter);
    open = parts;
    allocate();
  }

  @Override
  public List<Turn> turns(long quota) {
    List<Turn> turns = new ArrayList<>();
    double total = open.stream().mapToDouble(part -> (double) part.curve.part.volume()).sum();
    for (PartBudget part :
        Optimality.exceeds(bound, comingAdoption) ? open : List.<PartBudget>of()) {
      long volume = part.curve.part.volume();
      double share = (double) volume / total;
      part.addTurns(
          Math.max(20 * Math.min(1000, volume), (long) (share * (double) quota)),
          share > 0.5,
          proving,
          turns);
    }
    trimmings.stream()
        .filter(trimming -> !trimming.done())
        .forEach(
            trimming ->
                turns.add(
                    trimming.turn(2 * adoption > comingAdoption ? quota / 4 + 1 : 2 * quota)));
    return turns;
  }

  @Override
  public void endRound() {
    open.forEach(PartBudget::endRound);
    publishIfTrimmed();
    allocate();
  }

  private void publishIfTrimmed() {
    if (comingAdoption > adoption && trimmings.stream().allMatch(PlanTrimming::done)) {
      seeds = lockedIn.plus(Group.of(trimmings.stream().flatMapToInt(PlanTrimming::finish)));
      adoption = comingAdoption;
    }
  }

  /** Shares the budget among the parts twice: over their plans, and over their ceilings. */
  private void allocate() {
    open = open.stream().filter(part -> !part.settled()).toList();
    int[] planSteps = new int[parts.size()];
    int[] ceilingSteps = new int[parts.size()];
    double best = ofPlans.solve(parts.stream().map(part -> part.curve.plans).toList(), planSteps);
    bound = ofCeilings.solve(parts.stream().map(part -> part.curve.ceiling).toList(), ceilingSteps);
    aimSearchers(planSteps, ceilingSteps);
    boolean stillTrimming = comingAdoption > adoption;
    if (!stillTrimming && Optimality.exceeds(best, adoption)) {
      comingAdoption = best;
      for (int index = 0; index < parts.size(); index++) {
        trimmings.get(index).begin(parts.get(index).curve.plans.offer(planSteps[index]));
      }
    }
  }

  /**
   * Local search aims at what a part has in the best plan, plus all that this plan leaves unspent.
   * Exact search works where the bound rests on a step that no plan has reached, up to that step's
   * cost plus an equal share of what the bound leaves unspent.
   */
  private void aimSearchers(int[] planSteps, int[] ceilingSteps) {
    double leftByPlan = budget;
    double leftByBound = budget;
    int unreached = 0;
    for (int index = 0; index < parts.size(); index++) {
      PartCurve curve = parts.get(index).curve;
      leftByPlan -= curve.plans.cost(planSteps[index]);
      leftByBound -= curve.ceiling.cost(ceilingSteps[index]);
      unreached += curve.isUnreached(ceilingSteps[index]) ? 1 : 0;
    }
    for (int index = 0; index < parts.size(); index++) {
      PartCurve curve = parts.get(index).curve;
      double toSpend = curve.plans.cost(planSteps[index]) + Math.max(0, leftByPlan);
      double toProve =
          curve.isUnreached(ceilingSteps[index])
              ? curve.ceiling.cost(ceilingSteps[index]) + Math.max(0, leftByBound) / unreached
              : 0;
      parts.get(index).aim(toSpend, toProve);
    }
  }

  @Override
  public Standing standing() {
    return new Standing(seeds, adoption, bound);
  }
}
