package org.stableinfluence.optimize.budget;

import org.stableinfluence.plan.Optimality;

/** Adoption against cost as a rising staircase, whose first step costs nothing. Immutable. */
interface Curve {

  int steps();

  double cost(int step);

  double adoption(int step);

  /** The highest step that costs no more than the limit. */
  default int stepWithin(double limit) {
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

  default double adoptionWithin(double limit) {
    return adoption(stepWithin(limit));
  }

  /** The cost of the first step above this adoption; infinite if there is none. */
  default double costToExceed(double adoption) {
    for (int step = 0; step < steps(); step++) {
      if (Optimality.exceeds(adoption(step), adoption)) {
        return cost(step);
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
