package org.stableinfluence.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;

/**
 * Gives every budget of a ladder a fair plan at little cost, by dropping seeds one by one from the
 * plan at its top. A large network leaves too little time for a good search at each budget.
 */
final class Descent {
  /** People and ties below which searches are quick enough without it. */
  private static final int LARGE = 2000;

  /** People and ties that may be simulated on the way down. */
  private static final long WORK = 300_000_000;

  private final Inquiry top;
  private final Population population;
  private final List<Integer> droppable;

  /** The adoption lost per cost saved, when each seed was last tried. */
  private final double[] loss;

  private final long tries;
  private Outcome current;

  private Descent(Inquiry top) {
    this.top = top;
    population = top.question().population();
    droppable =
        new ArrayList<>(
            top.seeds().minus(top.question().lockedIn()).stream()
                .filter(seed -> population.cost(seed) > 0)
                .boxed()
                .sorted(Part.byName(population))
                .toList());
    loss = new double[population.size()];
    droppable.forEach(
        seed -> loss[seed] = top.network().audience().degree(seed) / population.cost(seed));
    tries = Math.max(1, WORK / Stage.size(top.network()) / Math.max(1, droppable.size()));
    current = top.replay(top.seeds());
  }

  static void run(BudgetLadder ladder, Stage stage) {
    List<Inquiry> rungs = ladder.rungs();
    Inquiry top = rungs.get(rungs.size() - 1);
    if (Stage.size(top.network()) < LARGE
        || top.seeds().equals(top.question().lockedIn())
        || stage.isOver()) {
      return;
    }
    Descent descent = new Descent(top);
    for (int done = 1; done < rungs.size(); done++) {
      stage.progress("Sketching the curve", done, rungs.size());
      Inquiry rung = rungs.get(rungs.size() - 1 - done);
      if (!descent.reach(BudgetLadder.budget(rung), stage)) {
        break;
      }
      rung.found(descent.current.seeds(), descent.current.longTermAdoption());
    }
    ladder.passResultsOn();
  }

  /** Returns whether the seeds fit the budget before the stage was over. */
  private boolean reach(double budget, Stage stage) {
    while (current.cost() > budget + Population.TOLERANCE) {
      if (droppable.isEmpty() || stage.isOver()) {
        return false;
      }
      dropOne(stage);
    }
    return true;
  }

  /** Tries first the seeds who do not last themselves, then those who were missed least before. */
  private void dropOne(Stage stage) {
    Outcome before = current;
    Group lasting = before.trajectory().lasting();
    droppable.sort(
        Comparator.<Integer, Boolean>comparing(lasting::contains)
            .thenComparingDouble(seed -> loss[seed]));
    int best = 0;
    for (int index = 0; index < Math.min(tries, droppable.size()); index++) {
      int seed = droppable.get(index);
      Outcome without = top.replay(before.seeds().minus(Group.of(seed)));
      loss[seed] = (before.longTermAdoption() - without.longTermAdoption()) / population.cost(seed);
      if (index == 0 || loss[seed] < loss[droppable.get(best)]) {
        best = index;
        current = without;
      }
      if (loss[seed] == 0 || stage.isOver()) {
        break;
      }
    }
    droppable.remove(best);
  }
}
