package org.stableinfluence.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stableinfluence.model.Group;

/** Divides each whole-number budget among components, given a ladder of budgets for each. */
final class Knapsack {
  private final List<BudgetLadder> ladders;

  /** For each ladder and budget: the rung to take, when that ladder and those before it share. */
  private final short[][] choice;

  private final double[] total;

  Knapsack(List<BudgetLadder> ladders, int top, ToDoubleFunction<Inquiry> worth) {
    this.ladders = ladders;
    choice = new short[ladders.size()][top + 1];
    double[] best = new double[top + 1];
    for (int index = 0; index < ladders.size(); index++) {
      double[] next = new double[top + 1];
      Arrays.fill(next, Double.NEGATIVE_INFINITY);
      List<Inquiry> rungs = ladders.get(index).rungs();
      for (int rung = 0; rung < rungs.size(); rung++) {
        int spent = (int) BudgetLadder.budget(rungs.get(rung));
        double gained = worth.applyAsDouble(rungs.get(rung));
        for (int budget = spent; budget <= top; budget++) {
          if (best[budget - spent] + gained > next[budget]) {
            next[budget] = best[budget - spent] + gained;
            choice[index][budget] = (short) rung;
          }
        }
      }
      best = next;
    }
    total = best;
  }

  double total(int budget) {
    return total[budget];
  }

  /** The seeds of the best division, numbered as in the whole network. */
  Group seeds(int budget, List<Part> parts) {
    Group seeds = Group.NOBODY;
    int left = budget;
    for (int index = ladders.size() - 1; index >= 0; index--) {
      Inquiry rung = ladders.get(index).rungs().get(choice[index][left]);
      if (!rung.seeds().isEmpty()) {
        seeds = seeds.plus(parts.get(index).outward(rung.seeds()));
      }
      left -= (int) BudgetLadder.budget(rung);
    }
    return seeds;
  }
}
