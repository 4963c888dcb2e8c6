package org.stableinfluence.optimize;

import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;

/** Finds the best seeds by trying sets of growing size until the time is up. */
public final class Optimizer {
  private final Question question;
  private final Effort effort;
  private final Monitor monitor;
  private final Group convertible;
  private final int[] free;
  private final boolean budgeted;
  private final long start = System.nanoTime();
  private Outcome best;
  private boolean stopped;

  private Optimizer(Question question, Effort effort, Monitor monitor) {
    this.question = question;
    this.effort = effort;
    this.monitor = monitor;
    convertible = Reachability.check(question);
    free = question.candidates().minus(question.lockedIn()).toArray();
    budgeted = question.goal() instanceof Goal.SpendBudget;
    best = run(budgeted ? question.lockedIn() : question.candidates());
  }

  /** Returns the best plan found, with a proved bound, even when cancelled. */
  public static Plan optimize(Question question, Effort effort, Monitor monitor) {
    return new Optimizer(question, effort, monitor).search();
  }

  private Plan search() {
    for (int size = 0; size <= free.length && !stopped; size++) {
      extend(question.lockedIn(), 0, size);
    }
    double value = budgeted ? best.longTermAdoption() : best.cost();
    double trivial = budgeted ? question.population().size() : 0;
    Plan.Ending ending = monitor.cancelled() ? Plan.Ending.CANCELLED : Plan.Ending.TIME_LIMIT;
    return Plan.replay(
        question,
        convertible,
        best.seeds(),
        stopped ? trivial : value,
        new Plan.Spent(seconds(), 0, ending));
  }

  private void extend(Group seeds, int from, int more) {
    stopped |= monitor.cancelled() || seconds() > effort.timeLimit();
    double cap =
        question.goal() instanceof Goal.SpendBudget goal
            ? goal.budget() + 1e-9
            : best.cost() - 1e-12;
    if (stopped || question.population().cost(seeds) > cap) {
      return;
    }
    if (more == 0) {
      Outcome outcome = run(seeds);
      if (Plan.answers(question, outcome)
          && (!budgeted || outcome.longTermAdoption() > best.longTermAdoption())) {
        best = outcome;
      }
      return;
    }
    for (int index = from; index < free.length; index++) {
      extend(seeds.plus(Group.of(free[index])), index + 1, more - 1);
    }
  }

  private Outcome run(Group seeds) {
    return new Outcome(
        question.population(),
        question.subsidy(),
        seeds,
        Simulator.run(question.population(), question.subsidy(), seeds),
        convertible);
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
