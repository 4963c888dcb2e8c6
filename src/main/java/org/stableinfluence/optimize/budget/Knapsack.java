package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;

/**
 * Splits a budget among curves for the most adoption. Curves are joined two by two in a tree, and
 * only the joins above a curve that has changed are redone. A join with very many steps is thinned:
 * downwards for plans, upwards for bounds, so that either stays true.
 */
final class Knapsack {
  private static final int CELLS = 8192;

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
        joined = new Joined(top ? List.of(bestPair(one, two)) : join(one, two));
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
    List<Step> pairs =
        (long) one.steps() * two.steps() <= CELLS ? allPairs(one, two) : bestPerCell(one, two);
    meter.charge(40L * pairs.size());
    pairs.sort(Comparator.comparingDouble(Step::cost).thenComparingDouble(step -> -step.adoption));
    List<Step> rising = new ArrayList<>();
    for (Step step : pairs) {
      if (rising.isEmpty()
          || step.adoption > rising.get(rising.size() - 1).adoption + Curve.SAME_ADOPTION) {
        rising.add(step);
      }
    }
    return rising;
  }

  private List<Step> allPairs(Curve one, Curve two) {
    List<Step> pairs = new ArrayList<>();
    for (int left = 0; left < one.steps(); left++) {
      for (int right = 0;
          right < two.steps() && one.cost(left) + two.cost(right) <= budget;
          right++) {
        pairs.add(pair(one, left, two, right));
      }
    }
    return pairs;
  }

  /** The best pair in each narrow range of cost; for a bound, at the least cost in that range. */
  private List<Step> bestPerCell(Curve one, Curve two) {
    double[] costs =
        IntStream.rangeClosed(0, two.stepWithin(budget)).mapToDouble(two::cost).toArray();
    double[] adoptions = IntStream.range(0, costs.length).mapToDouble(two::adoption).toArray();
    double dearest = Math.min(budget, one.cost(one.stepWithin(budget)) + costs[costs.length - 1]);
    double cellsPerCost = dearest > 0 ? (CELLS - 1) / dearest : 0;
    double[] least = new double[CELLS];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] most = new double[CELLS];
    @Nullable Step[] best = new Step[CELLS];
    for (int left = 0; left < one.steps(); left++) {
      double costHere = one.cost(left);
      double adoptionHere = one.adoption(left);
      meter.charge(2L * costs.length);
      for (int right = 0; right < costs.length && costHere + costs[right] <= budget; right++) {
        double cost = costHere + costs[right];
        double adoption = adoptionHere + adoptions[right];
        int cell = (int) (cost * cellsPerCost);
        if (adoption > most[cell] || (adoption == most[cell] && cost < least[cell])) {
          most[cell] = adoption;
          best[cell] = new Step(cost, adoption, left, right);
        }
        least[cell] = cost < least[cell] ? cost : least[cell];
      }
    }
    List<Step> pairs = new ArrayList<>(List.of(pair(one, 0, two, 0)));
    for (int cell = 0; cell < CELLS; cell++) {
      Step step = best[cell];
      if (step != null) {
        pairs.add(optimistic ? new Step(least[cell], step.adoption, step.left, step.right) : step);
      }
    }
    return pairs;
  }
}
