package org.stableinfluence.optimize.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stableinfluence.plan.Optimality;

/** Adoption against cost as a rising staircase, whose first step costs nothing. Immutable. */
abstract class Curve {
  interface Step {
    double cost();

    double adoption();
  }

  final double[] costs;
  final double[] adoptions;

  Curve(List<? extends Step> rising) {
    costs = rising.stream().mapToDouble(Step::cost).toArray();
    adoptions = rising.stream().mapToDouble(Step::adoption).toArray();
  }

  /** The steps that achieve more than every cheaper one, in order of cost. */
  static <S extends Step> List<S> rising(Stream<S> steps) {
    List<S> kept = new ArrayList<>();
    Comparator<S> byCost = Comparator.comparingDouble(Step::cost);
    for (S step : steps.sorted(byCost.thenComparingDouble(one -> -one.adoption())).toList()) {
      if (kept.isEmpty()
          || Optimality.exceeds(step.adoption(), kept.get(kept.size() - 1).adoption())) {
        kept.add(step);
      }
    }
    return kept;
  }

  int steps() {
    return costs.length;
  }

  double cost(int step) {
    return costs[step];
  }

  double adoption(int step) {
    return adoptions[step];
  }

  /** The highest step that costs no more than the limit. */
  int stepWithin(double limit) {
    int low = 0;
    int high = steps() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (cost(middle) <= limit) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  double adoptionWithin(double limit) {
    return adoption(stepWithin(limit));
  }

  /** The cost of the first step above this adoption; infinite if there is none. */
  double costToExceed(double adoption) {
    for (int step = 0; step < steps(); step++) {
      if (Optimality.exceeds(adoption(step), adoption)) {
        return cost(step);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
