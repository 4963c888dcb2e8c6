package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.RoundSearch;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.plan.Optimality;

/**
 * Narrows each component's curve of adoption against cost. The knapsack over their plans gives the
 * best plan, and the knapsack over their ceilings gives the bound. Exact search works only where
 * the bound rests on a step that no plan has reached.
 */
abstract class KnapsackSearch implements RoundSearch {
  /**
   * When trimming a plan has taken this much work, a better one is shown without waiting for it.
   */
  private static final long SLOW_TRIMMING = 300_000_000;

  final List<PartBudget> parts = new ArrayList<>();
  final Knapsack ofPlans;
  final Knapsack ofCeilings;

  /** The plan on show. */
  Group seeds;

  private final Group lockedIn;
  private final boolean proving;
  private final List<PlanTrimming> trimmings = new ArrayList<>();
  private List<PartBudget> open = parts;
  private boolean trimming;
  private long workBeforeTrimming;

  /**
   * @param budget what is left after those locked in, tolerance included
   * @param proving false for a search that only looks for plans
   * @param runs given a curve, and whether its part is most of the network
   */
  KnapsackSearch(
      Part whole,
      double budget,
      BiFunction<PartCurve, Boolean, AnnealingRuns> runs,
      Engines engines,
      boolean proving,
      SplittableRandom random,
      Meter meter) {
    lockedIn =
        Group.of(whole.origins(Arrays.stream(whole.held).filter(p -> !whole.isFree(p)).toArray()));
    this.proving = proving;
    seeds = lockedIn;
    List<Part> components = new ArrayList<>(whole.split(meter));
    components.sort(Comparator.comparingLong(part -> -part.volume()));
    for (Part component : components) {
      meter.charge(component.volume() + 2000);
      PartCurve curve = new PartCurve(component.simplified(), budget, meter);
      boolean alone = 3 * component.volume() > 2 * whole.volume();
      parts.add(new PartBudget(curve, copy -> runs.apply(copy, alone), engines, random, meter));
      trimmings.add(new PlanTrimming(curve, meter.fresh()));
    }
    long[] weights = components.stream().mapToLong(Part::volume).toArray();
    ofPlans = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), false, meter);
    ofCeilings = new Knapsack(weights, budget * (1 + Optimality.ROUNDING), true, meter);
  }

  /** Enters one plan for the whole network in each part's curve. */
  final void enter(Group plan) {
    for (PartBudget budget : parts) {
      Part part = budget.curve.part;
      budget.curve.enter(
          Arrays.stream(part.open).filter(p -> plan.contains(part.origin[p])).toArray());
    }
  }

  /**
   * @param searching whether a plan better than the one being trimmed may exist
   * @param urgent whether the plan on show is far worse than that one
   */
  final List<Turn> turns(long quota, boolean searching, boolean urgent) {
    List<Turn> turns = new ArrayList<>();
    double total = open.stream().mapToDouble(part -> (double) part.curve.part.volume()).sum();
    for (PartBudget part : searching ? open : List.<PartBudget>of()) {
      long volume = part.curve.part.volume();
      double share = (double) volume / total;
      part.addTurns(
          Math.max(20 * Math.min(1000, volume), (long) (share * (double) quota)),
          share > 0.5,
          proving,
          turns);
    }
    trimmings.stream()
        .filter(one -> trimming && !one.done())
        .forEach(one -> turns.add(one.turn(urgent ? 2 * quota : quota / 4 + 1)));
    return turns;
  }

  /** Gathers what the turns found. Says whether a trimmed plan has come on show. */
  final boolean gather() {
    open.forEach(PartBudget::endRound);
    boolean trimmed = trimming && trimmings.stream().allMatch(PlanTrimming::done);
    if (trimmed) {
      seeds = lockedIn.plus(Group.of(trimmings.stream().flatMapToInt(PlanTrimming::finish)));
      trimming = false;
    }
    return trimmed;
  }

  final boolean isTrimming() {
    return trimming;
  }

  final boolean isTrimmingSlow() {
    return trimming && trimmingWork() - workBeforeTrimming > SLOW_TRIMMING;
  }

  private long trimmingWork() {
    return trimmings.stream().mapToLong(PlanTrimming::spent).sum();
  }

  /** Sets about dropping the needless seeds of the plan with these steps. */
  final void trim(int[] planSteps) {
    trimming = true;
    workBeforeTrimming = trimmingWork();
    for (int index = 0; index < parts.size(); index++) {
      trimmings.get(index).begin(parts.get(index).curve.plans.offer(planSteps[index]));
    }
  }

  /** Shows the plan with these steps as it is, with all who cost nothing. */
  final void show(int[] planSteps) {
    IntStream.Builder people = IntStream.builder();
    for (int index = 0; index < parts.size(); index++) {
      PartCurve curve = parts.get(index).curve;
      curve.part.origins(curve.plans.offer(planSteps[index]).seeds()).forEach(people);
      curve.part.origins(curve.part.held).forEach(people);
    }
    seeds = Group.of(people.build());
  }

  final List<Frontier> plans() {
    return parts.stream().map(part -> part.curve.plans).toList();
  }

  final List<Ceiling> ceilings() {
    return parts.stream().map(part -> part.curve.ceiling).toList();
  }

  /**
   * Local search aims at what a part has in the best plan, plus all that this plan leaves unspent.
   * Exact search works where the bound rests on a step that no plan has reached, up to that step's
   * cost plus an equal share of what the bound leaves unspent.
   */
  final void aimSearchers(double budget, int[] planSteps, int[] ceilingSteps) {
    open = open.stream().filter(part -> !part.settled()).toList();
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
}
