package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.optimize.part.Canonical;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Replay;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.run.Turn;
import org.stableinfluence.optimize.run.Workers;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.plan.Question;

/**
 * Spends every budget up to the question's in one search. A plan found for one budget is the start
 * for the next, and proofs climb each component's curve from below.
 */
public final class CurveSearch {
  private static final long LARGEST_ROUND = 40_000_000;

  private final Question question;
  private final Group adopters;
  private final List<PartBudget> parts = new ArrayList<>();
  private final List<PlanTrimming> trimmings = new ArrayList<>();
  private final Meter unstoppable = new Meter(() -> false);
  private final Knapsack ofPlans;
  private final Knapsack ofCeilings;
  private long work;

  private CurveSearch(Question asked, long randomSeed, Meter meter) {
    SplittableRandom random = new SplittableRandom(randomSeed);
    adopters = asked.population().adopters();
    question = asked.withAdoptersLockedIn();
    double money = question.spendable();
    Group targets =
        Simulator.run(question.population(), question.subsidy(), question.candidates()).lasting();
    List<Part> components = new ArrayList<>(Canonical.of(question, targets, meter).split(meter));
    components.sort(Comparator.comparingLong(part -> -part.volume()));
    for (Part component : components) {
      PartCurve curve = new PartCurve(component.simplified(), money, meter);
      parts.add(new PartBudget(curve, CurveRuns::new, Engines.BOTH, random, meter));
      trimmings.add(new PlanTrimming(curve, unstoppable.fresh()));
    }
    long[] weights = components.stream().mapToLong(Part::volume).toArray();
    ofPlans = new Knapsack(weights, money * (1 + Optimality.ROUNDING), false, unstoppable);
    ofCeilings = new Knapsack(weights, money * (1 + Optimality.ROUNDING), true, unstoppable);
  }

  /**
   * Searches until every budget is proved, the work limit is reached or it is told to stop. Absent
   * if it was stopped before it began.
   */
  public static Optional<CurveSearch> run(Question question, Effort effort, BooleanSupplier stop) {
    CurveSearch search = null;
    try {
      search = new CurveSearch(question, effort.randomSeed(), new Meter(stop));
      search.takeRounds(new Workers(effort.threads()), effort.workLimit().orElse(Long.MAX_VALUE));
      return Optional.of(search);
    } catch (Meter.Stopped | Replay.Endless stopped) {
      // The curves stand as the last whole round left them.
      return Optional.ofNullable(search).filter(begun -> begun.work > 0);
    }
  }

  private void takeRounds(Workers workers, long workLimit) {
    for (List<PartBudget> open = parts; !open.isEmpty() && work < workLimit; ) {
      double total = open.stream().mapToLong(part -> part.curve.part.volume()).sum();
      double quota = Math.min(LARGEST_ROUND, Math.max(20 * total, work / 4.0));
      List<Turn> turns = new ArrayList<>();
      for (PartBudget part : open) {
        double share = (double) part.curve.part.volume() / total;
        part.aim(0, part.curve.limit);
        part.addTurns((long) (share * quota), share > 0.5, true, turns);
      }
      workers.take(turns);
      open.forEach(PartBudget::endRound);
      open = open.stream().filter(part -> !part.settled()).toList();
      work += (long) quota;
    }
  }

  /** Proved: no plan within the budget converts more. */
  public double bound(double budget) {
    return solve(ofCeilings, budget, part -> part.curve.ceiling, new int[parts.size()]);
  }

  private double solve(
      Knapsack knapsack, double budget, Function<PartBudget, Curve> side, int[] steps) {
    double money = question.spendable(budget) * (1 + Optimality.ROUNDING);
    return knapsack.solveWithin(money, parts.stream().map(side).toList(), steps);
  }

  /** The best seeds found within the budget, of whom none could go without loss. */
  public Group seeds(double budget) {
    int[] steps = new int[parts.size()];
    solve(ofPlans, budget, part -> part.curve.plans, steps);
    List<Turn> turns = new ArrayList<>();
    for (int index = 0; index < steps.length; index++) {
      PlanTrimming trimming = trimmings.get(index);
      trimming.begin(parts.get(index).curve.plans.offer(steps[index]));
      turns.addAll(trimming.done() ? List.of() : List.of(trimming.turn(Long.MAX_VALUE / 4)));
    }
    new Workers(1).take(turns);
    return question
        .lockedIn()
        .plus(Group.of(trimmings.stream().flatMapToInt(PlanTrimming::finish)))
        .minus(adopters);
  }
}
