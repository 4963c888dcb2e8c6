package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;

/**
 * Splits a budget among curves for the most adoption. Curves are joined two by two in a tree, and
 * only the joins above a curve that has changed are redone. A join with very many steps is thinned:
 * downwards for plans, upwards for bounds, so that either stays true.
 */
final class Knapsack {
  private static final int MOST_STEPS = 4096;

  /** A step of a joined curve, and the steps of its two halves that make it. */
  private record Step(double cost, double adoption, int left, int right) {}

  private record Joined(List<Step> all) implements Curve {
    @Override
    public int steps() {
      return all.size();
    }

    @Override
    public double cost(int step) {
      return all.get(step).cost;
    }

    @Override
    public double adoption(int step) {
      return all.get(step).adoption;
    }
  }

  /** The curves from one index up to another. */
  private final class Range {
    final int from;
    final List<Range> halves;
    @Nullable Curve left;
    @Nullable Curve right;
    Joined joined = new Joined(List.of());

    Range(int from, int to, long[] weightBefore) {
      this.from = from;
      int middle = from + 1;
      while (middle < to - 1 && 2 * weightBefore[middle] < weightBefore[from] + weightBefore[to]) {
        middle++;
      }
      halves =
          to - from == 1
              ? List.of()
              : List.of(new Range(from, middle, weightBefore), new Range(middle, to, weightBefore));
    }

    @SuppressWarnings("ReferenceEquality")
    Curve curve(List<? extends Curve> curves, boolean top) {
      if (halves.isEmpty()) {
        return curves.get(from);
      }
      Curve one = halves.get(0).curve(curves, false);
      Curve two = halves.get(1).curve(curves, false);
      if (one != left || two != right) {
        left = one;
        right = two;
        joined = new Joined(top ? List.of(bestPair(one, two)) : thinned(join(one, two)));
      }
      return joined;
    }

    void choose(int step, int[] chosen) {
      if (halves.isEmpty()) {
        chosen[from] = step;
      } else {
        halves.get(0).choose(joined.all.get(step).left, chosen);
        halves.get(1).choose(joined.all.get(step).right, chosen);
      }
    }
  }

  private final double budget;
  private final boolean optimistic;
  private final Meter meter;
  private final Range root;

  /**
   * @param weights at least one, falling: how large each curve may get
   */
  Knapsack(long[] weights, double budget, boolean optimistic, Meter meter) {
    this.budget = budget;
    this.optimistic = optimistic;
    this.meter = meter;
    long[] weightBefore = new long[weights.length + 1];
    for (int index = 0; index < weights.length; index++) {
      weightBefore[index + 1] = weightBefore[index] + weights[index];
    }
    root = new Range(0, weights.length, weightBefore);
  }

  /** Fills in the step to take on each curve, and returns their adoption together. */
  double solve(List<? extends Curve> curves, int[] chosen) {
    Curve all = root.curve(curves, true);
    int step = all.stepWithin(budget);
    root.choose(step, chosen);
    return all.adoption(step);
  }

  private Step bestPair(Curve one, Curve two) {
    Step best = pair(one, 0, two, 0);
    for (int left = 0; left < one.steps() && one.cost(left) <= budget; left++) {
      Step step = pair(one, left, two, two.stepWithin(budget - one.cost(left)));
      if (step.cost <= budget && step.adoption > best.adoption + Curve.SAME_ADOPTION) {
        best = step;
      }
    }
    return best;
  }

  private static Step pair(Curve one, int left, Curve two, int right) {
    return new Step(
        one.cost(left) + two.cost(right), one.adoption(left) + two.adoption(right), left, right);
  }

  private List<Step> join(Curve one, Curve two) {
    List<Step> steps = List.of();
    for (int left = 0; left < one.steps() && one.cost(left) <= budget; left++) {
      List<Step> merged = new ArrayList<>(steps.size() + 16);
      int old = 0;
      for (int right = 0;
          right < two.steps() && one.cost(left) + two.cost(right) <= budget;
          right++) {
        double cost = one.cost(left) + two.cost(right);
        while (old < steps.size() && steps.get(old).cost <= cost) {
          append(merged, steps.get(old++));
        }
        if (rises(merged, one.adoption(left) + two.adoption(right))) {
          append(merged, pair(one, left, two, right));
        }
      }
      while (old < steps.size()) {
        append(merged, steps.get(old++));
      }
      meter.charge(4L * (merged.size() + two.steps()));
      steps = merged.size() > 4 * MOST_STEPS ? thinned(merged) : merged;
    }
    return steps;
  }

  private static boolean rises(List<Step> steps, double adoption) {
    return steps.isEmpty() || adoption > steps.get(steps.size() - 1).adoption + Curve.SAME_ADOPTION;
  }

  private static void append(List<Step> steps, Step step) {
    if (rises(steps, step.adoption)) {
      if (!steps.isEmpty() && steps.get(steps.size() - 1).cost == step.cost) {
        steps.remove(steps.size() - 1);
      }
      steps.add(step);
    }
  }

  /**
   * Keeps the first step, and the last of each run; for a bound, at the cost of the run's first.
   */
  private List<Step> thinned(List<Step> steps) {
    if (steps.size() <= MOST_STEPS) {
      return steps;
    }
    int run = steps.size() / MOST_STEPS + 1;
    List<Step> kept = new ArrayList<>(List.of(steps.get(0)));
    for (int first = 1; first < steps.size(); first += run) {
      Step last = steps.get(Math.min(steps.size(), first + run) - 1);
      kept.add(
          optimistic
              ? new Step(steps.get(first).cost, last.adoption, last.left, last.right)
              : last);
    }
    return kept;
  }
}
