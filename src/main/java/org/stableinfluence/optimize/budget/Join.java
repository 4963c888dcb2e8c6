package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.plan.Optimality;

/**
 * The curve of two curves together, within a budget. Many pairs of steps are sorted into cells by
 * whole costs or by half adopters. Where that would take too many cells, wider ones keep the result
 * true if not exact: a plan is a real pair, and a bound takes the least cost and the most adoption
 * in its cell.
 */
final class Join extends Curve {
  static final Join NOTHING = new Join(List.of());
  private static final int FEW_PAIRS = 200;
  private static final int MOST_CELLS = 16_384;

  private record Pair(double cost, double adoption, int left, int right) implements Step {
    static Pair of(Curve one, int left, Curve two, int right) {
      return new Pair(
          one.cost(left) + two.cost(right), one.adoption(left) + two.adoption(right), left, right);
    }
  }

  private final List<Pair> steps;

  private Join(List<Pair> rising) {
    super(rising);
    steps = rising;
  }

  /** Only the best pair that the budget affords. */
  static Join best(Curve one, Curve two, double budget) {
    Pair best = Pair.of(one, 0, two, 0);
    for (int left = 0; left <= one.stepWithin(budget); left++) {
      Pair step = Pair.of(one, left, two, two.stepWithin(budget - one.cost(left)));
      if (Optimality.exceeds(step.adoption, best.adoption)) {
        best = step;
      }
    }
    return new Join(List.of(best));
  }

  static Join of(Curve one, Curve two, double budget, boolean optimistic, Meter meter) {
    int lefts = one.stepWithin(budget) + 1;
    int rights = two.stepWithin(budget) + 1;
    double dearest = Math.min(budget, one.cost(lefts - 1) + two.cost(rights - 1));
    boolean byCost = dearest < MOST_CELLS && whole(lefts, one::cost) && whole(rights, two::cost);
    boolean onGrid =
        byCost
            || (whole(lefts, step -> 2 * one.adoption(step))
                && whole(rights, step -> 2 * two.adoption(step)));
    List<Pair> pairs = new ArrayList<>(List.of(Pair.of(one, 0, two, 0)));
    if ((long) lefts * rights <= (onGrid ? FEW_PAIRS : MOST_CELLS)) {
      for (int pair = 1; pair < lefts * rights; pair++) {
        pairs.add(Pair.of(one, pair / rights, two, pair % rights));
      }
      pairs.removeIf(step -> step.cost > budget);
    } else {
      double least = pairs.get(0).adoption;
      double range = byCost ? dearest : one.adoption(lefts - 1) + two.adoption(rights - 1) - least;
      Cells cells = new Cells(byCost, least, range, onGrid);
      cells.fill(one, two, budget, meter);
      cells.addTo(pairs, optimistic);
    }
    meter.charge(60L * pairs.size());
    return new Join(rising(pairs.stream()));
  }

  private static boolean whole(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count)
        .mapToDouble(value)
        .allMatch(number -> number == Math.rint(number));
  }

  private static final class Cells {
    private final boolean byCost;
    private final double leastAdoption;
    private final double cellsPerUnit;
    private final double[] cheapest;
    private final double[] most;
    private final @Nullable Pair[] best;

    Cells(boolean byCost, double leastAdoption, double range, boolean onGrid) {
      this.byCost = byCost;
      this.leastAdoption = leastAdoption;
      cellsPerUnit = byCost ? 1 : Math.min(onGrid ? 2 : Double.MAX_VALUE, MOST_CELLS / range);
      int count = (int) (range * cellsPerUnit) + 2;
      cheapest = new double[count];
      most = new double[count];
      best = new Pair[count];
      Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
      Arrays.fill(most, -1);
    }

    void fill(Curve one, Curve two, double budget, Meter meter) {
      double[] costs =
          IntStream.rangeClosed(0, two.stepWithin(budget)).mapToDouble(two::cost).toArray();
      double[] adoptions = IntStream.range(0, costs.length).mapToDouble(two::adoption).toArray();
      for (int left = 0; left <= one.stepWithin(budget); left++) {
        double costHere = one.cost(left);
        double adoptionHere = one.adoption(left);
        meter.charge(2L * costs.length);
        for (int right = 0; right < costs.length && costHere + costs[right] <= budget; right++) {
          double cost = costHere + costs[right];
          double adoption = adoptionHere + adoptions[right];
          int cell = (int) (byCost ? cost : (adoption - leastAdoption) * cellsPerUnit);
          if (byCost ? adoption > most[cell] : cost < cheapest[cell]) {
            best[cell] = new Pair(cost, adoption, left, right);
          }
          cheapest[cell] = cost < cheapest[cell] ? cost : cheapest[cell];
          most[cell] = adoption > most[cell] ? adoption : most[cell];
        }
      }
    }

    void addTo(List<Pair> pairs, boolean optimistic) {
      for (int cell = 0; cell < best.length; cell++) {
        Pair step = best[cell];
        if (step != null) {
          pairs.add(
              optimistic ? new Pair(cheapest[cell], most[cell], step.left, step.right) : step);
        }
      }
    }
  }

  /** The step of the first curve that makes this one. */
  int left(int step) {
    return steps.get(step).left;
  }

  int right(int step) {
    return steps.get(step).right;
  }
}
