package org.stableinfluence.optimize.budget;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;

/**
 * Splits a budget among curves for the most adoption. Curves are joined two by two in a tree, and
 * only the joins above a curve that has changed are redone.
 */
final class Knapsack {
  /** The curves from one index up to another. */
  private final class Range {
    final int from;
    final List<Range> halves;
    @Nullable Curve left;
    @Nullable Curve right;
    Join joined = Join.NOTHING;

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
        joined = top ? Join.best(one, two, budget) : Join.of(one, two, budget, optimistic, meter);
      }
      return joined;
    }

    void choose(int step, int[] chosen) {
      if (halves.isEmpty()) {
        chosen[from] = step;
      } else {
        halves.get(0).choose(joined.left(step), chosen);
        halves.get(1).choose(joined.right(step), chosen);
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
    return choose(root.curve(curves, true), budget, chosen);
  }

  /** As {@link #solve}, for any smaller budget. Use one knapsack for only one of the two. */
  double solveWithin(double limit, List<? extends Curve> curves, int[] chosen) {
    return choose(root.curve(curves, false), limit, chosen);
  }

  /** The least that reaches an adoption; infinite if the budget does not. Goes with solveWithin. */
  double costToReach(double adoption, List<? extends Curve> curves) {
    Curve all = root.curve(curves, false);
    return IntStream.range(0, all.steps())
        .filter(step -> all.adoption(step) >= adoption)
        .mapToDouble(all::cost)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double choose(Curve all, double limit, int[] chosen) {
    int step = all.stepWithin(limit);
    root.choose(step, chosen);
    return all.adoption(step);
  }
}
