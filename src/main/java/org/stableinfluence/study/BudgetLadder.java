package org.stableinfluence.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;

/** One question at rising budgets. A plan serves all budgets that cover it; a bound, all below. */
final class BudgetLadder {
  private final List<Inquiry> rungs;

  /** Budgets too small for the people locked in are left out. */
  BudgetLadder(Question question, List<Double> budgets) {
    double locked = question.population().cost(question.lockedIn());
    Inquiry fresh = new Inquiry(withGoal(question, new Goal.SpendBudget(locked)));
    rungs =
        budgets.stream()
            .filter(budget -> budget + Population.TOLERANCE >= locked)
            .map(budget -> new Inquiry(fresh, budget))
            .toList();
  }

  static Question withGoal(Question question, Goal goal) {
    return new Question(
        question.population(), question.subsidy(), goal, question.lockedIn(), question.lockedOut());
  }

  static double budget(Inquiry rung) {
    return ((Goal.SpendBudget) rung.question().goal()).budget();
  }

  List<Inquiry> rungs() {
    return rungs;
  }

  /** Coarse to fine, so that the whole curve has its shape early and flat stretches are skipped. */
  List<Stage.Job> jobs() {
    return IntStream.range(0, rungs.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> -Integer.numberOfTrailingZeros(index)))
        .map(index -> rungs.get(index).followedBy(this::passResultsOn))
        .toList();
  }

  /** Tries seeds found elsewhere at the first budget that covers them. */
  void offer(Group seeds) {
    rungs.stream()
        .filter(
            rung -> rung.question().population().cost(seeds) <= budget(rung) + Population.TOLERANCE)
        .findFirst()
        .ifPresent(rung -> rung.offer(seeds));
    passResultsOn();
  }

  void passResultsOn() {
    for (int index = rungs.size() - 1; index > 0; index--) {
      Inquiry above = rungs.get(index);
      Inquiry below = rungs.get(index - 1);
      below.tighten(above.bound());
      if (above.beats(above.value(), below.value())
          && above.cost() <= budget(below) + Population.TOLERANCE) {
        below.adopt(above.seeds(), above.value());
      }
    }
    for (int index = 1; index < rungs.size(); index++) {
      rungs.get(index).adopt(rungs.get(index - 1).seeds(), rungs.get(index - 1).value());
    }
  }
}
