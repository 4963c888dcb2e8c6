package org.stableinfluence.estimate;

import java.util.Comparator;
import java.util.List;

/**
 * The observed adoption beside that of a {@link Replay}.
 *
 * @param starters the earliest adopters, whom the replay takes as given
 */
record Fit(int starters, int worlds, List<Step> curve) {
  /**
   * Those who had adopted by a period, counted from 1: in fact, and in the median and the middle
   * 90% of worlds.
   */
  record Step(int period, int observed, int low, int median, int high) {
    int miss() {
      return Math.abs(observed - median);
    }
  }

  /** Where the replay is furthest off. */
  Step worst() {
    return curve.stream().max(Comparator.comparingInt(Step::miss)).orElseThrow();
  }

  int adopters() {
    return curve.get(curve.size() - 1).observed;
  }

  /** The largest miss, as a share of the adoptions that the replay had to account for. */
  double gap() {
    return (double) worst().miss() / Math.max(1, adopters() - starters);
  }
}
