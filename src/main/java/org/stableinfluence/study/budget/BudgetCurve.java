package org.stableinfluence.study.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.optimize.budget.CurveSearch;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Content;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.sampling.Bisection;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Replays;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.study.search.Subproblem;

/**
 * The most lasting adoption for each budget, from nothing to what converts everyone. If groups have
 * budgets, it is theirs that varies.
 */
public final class BudgetCurve {
  /** A curve that would have more points than this takes wider steps instead. */
  private static final int MAX_UNIT_STEPS = 1000;

  private static final int WIDE_STEPS = 50;

  /** Where each budget takes a search of its own, there are at most so many above the least. */
  private static final int FEW_STEPS = 12;

  /** Over worlds, the curve ends at about this share of what all possible seeds would convert. */
  private static final double NEARLY_ALL = 0.95;

  /** Over random worlds, it is flat from this share of its last value on. */
  private static final double FLAT = 0.995;

  /** People and ties that may still be simulated once the time is up, to keep what was found. */
  private static final double GRACE = 5e6;

  private final Study study;
  private final Question question;
  private final List<Double> chosenBudgets;

  /** One for each budget, rising. A plan serves all budgets that cover it; a bound, all below. */
  private final List<BestKnown> rungs = new ArrayList<>();

  private boolean wide;

  public BudgetCurve(Study study) {
    this.study = study;
    question = study.question();
    chosenBudgets = study.options().values();
  }

  public Content run(Schedule schedule) {
    if (!chosenBudgets.isEmpty()) {
      addRungs(chosenBudgets.stream());
      settle(schedule);
    } else if (question.hasWorlds() || question.hasGroupBudgets()) {
      double first = question.hasGroupBudgets() ? 0 : roundedUp(question.lockedCost());
      double span = enough() - first;
      wide = span > FEW_STEPS;
      // Steps widen as they go, since the small budgets are the likely ones.
      addRungs(
          IntStream.rangeClosed(0, (int) Math.min(span, FEW_STEPS))
              .mapToObj(
                  index ->
                      first
                          + index
                          + Math.rint(
                              Math.max(0, span - FEW_STEPS)
                                  * Math.pow((double) index / FEW_STEPS, 3))));
      settle(schedule);
      dropFlatEnd();
    } else if (question.subsidy().horizon().isPresent()) {
      trace(enough(), Optional.empty(), schedule);
      dropFlatEnd();
    } else {
      untilEveryoneConverts(schedule);
    }
    return new CurveReport(study, rungs, wide).content();
  }

  /**
   * The last budget was a guess from above, and a long flat end would make every rise look steep.
   */
  private void dropFlatEnd() {
    double top = (last().isSampled() ? FLAT : 1) * last().value();
    while (rungs.size() > 1 && last().examined() && rungs.get(rungs.size() - 2).value() >= top) {
      rungs.remove(rungs.size() - 1);
    }
  }

  private BestKnown last() {
    return rungs.get(rungs.size() - 1);
  }

  private static double roundedUp(double cost) {
    return Math.max(0, Math.ceil(cost - Population.TOLERANCE));
  }

  /** A budget at which even the best connected people convert all, or nearly all, that any can. */
  private double enough() {
    Question sorted = Subproblem.everyone(question).question();
    Replays replays = new Replays(sorted, Aim.NONE, study.draws());
    double[] degree =
        IntStream.range(0, sorted.population().size())
            .mapToDouble(sorted.population().network().audience()::degree)
            .toArray();
    DoubleUnaryOperator adoption =
        budget -> {
          SeedPicker picker = new SeedPicker(sorted.withGoal(goal(budget)), Group.NOBODY);
          return replays.of(picker.highest(degree, new SplittableRandom(0))).adoption.mean();
        };
    double all = roundedUp(sorted.population().cost(sorted.candidates()));
    double locked = roundedUp(sorted.lockedCost());
    double wanted = (question.hasWorlds() ? NEARLY_ALL : 1) * adoption.applyAsDouble(all);
    OptionalLong more =
        Bisection.least(1, all, added -> adoption.applyAsDouble(locked + (double) added) >= wanted);
    return Math.min(all, locked + (double) more.orElse(Long.MAX_VALUE));
  }

  private void untilEveryoneConverts(Schedule schedule) {
    // The curve ends when everyone is converted who can be without those locked out.
    Question unlimited =
        question
            .withGoal(Goal.CONVERT_EVERYONE)
            .withPopulation(question.population().withEligible(question.candidates()));
    BestKnown summit = new BestKnown(unlimited, study.draws());
    schedule.next(0.1).settle("Converting everyone", List.of(summit), () -> {});
    trace(roundedUp(summit.value()), Optional.of(summit).filter(BestKnown::examined), schedule);
    // A search under a budget may have converted everyone for less than an unproved summit.
    while (rungs.size() > 1 && summit.scoreOf(rungs.get(rungs.size() - 2).seeds()).isPresent()) {
      rungs.remove(rungs.size() - 1);
    }
  }

  /** Searches for all budgets at once, and then for each that is still open. */
  private void trace(double top, Optional<BestKnown> summit, Schedule schedule) {
    double first = roundedUp(question.lockedCost());
    wide = top - first > MAX_UNIT_STEPS;
    double step = wide ? Math.ceil((top - first) / WIDE_STEPS) : 1;
    addRungs(
        IntStream.rangeClosed(0, (int) Math.ceil((top - first) / step))
            .mapToObj(index -> Math.min(top, first + index * step)));
    summit.ifPresent(best -> last().take(best.seeds()));
    Schedule tracing = schedule.next(0.85);
    tracing.progress("Tracing the curve", 0, 1);
    CurveSearch.run(last().question().withAdoptersLockedIn(), study.effort(), tracing::isOver)
        .ifPresent(curve -> enter(curve, schedule));
    passResultsOn();
    settle(schedule.next(1));
  }

  /** Sampled searches go up in order, so that the time which small budgets leave is passed on. */
  private void settle(Schedule schedule) {
    schedule.settle(
        "Searching at each budget",
        last().isSampled() ? rungs : coarseToFine(),
        this::passResultsOn);
  }

  private Goal.SpendBudget goal(double budget) {
    return question.goal() instanceof Goal.SpendBudget given && question.hasGroupBudgets()
        ? new Goal.SpendBudget(given.budget(), OptionalDouble.of(budget))
        : new Goal.SpendBudget(budget);
  }

  /** Budgets too small for the people locked in are left out. */
  private void addRungs(Stream<Double> budgets) {
    BestKnown start = new BestKnown(question.withGoal(goal(question.lockedCost())), study.draws());
    budgets
        .distinct()
        .map(budget -> new BestKnown(start, goal(budget)))
        .filter(rung -> rung.question().affords(rung.seeds()))
        .forEach(rungs::add);
    if (rungs.isEmpty()) {
      throw new BadInputException(
          "The people locked in cost more than any of the budgets. Give larger budgets.");
    }
  }

  private void enter(CurveSearch curve, Schedule schedule) {
    double work = 0;
    for (BestKnown rung : coarseToFine()) {
      if (work > GRACE && schedule.isOver()) {
        return;
      }
      work += rung.size();
      rung.take(curve.seeds(budget(rung)).minus(question.population().adopters()));
      rung.tighten(curve.bound(budget(rung)));
    }
  }

  /** So that the whole curve has its shape early, and flat stretches are skipped. */
  private List<BestKnown> coarseToFine() {
    return IntStream.range(0, rungs.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> -Integer.numberOfTrailingZeros(index)))
        .map(rungs::get)
        .toList();
  }

  private void passResultsOn() {
    for (int index = rungs.size() - 1; index > 0; index--) {
      rungs.get(index - 1).tighten(rungs.get(index));
      if (rungs.get(index).beats(rungs.get(index - 1))) {
        rungs.get(index - 1).share(rungs.get(index));
      }
    }
    for (int index = 1; index < rungs.size(); index++) {
      rungs.get(index).share(rungs.get(index - 1));
    }
  }

  static double budget(BestKnown rung) {
    Goal.SpendBudget goal = (Goal.SpendBudget) rung.question().goal();
    return goal.perGroup().orElse(goal.budget());
  }
}
