package org.stableinfluence.optimize.run;

import java.util.List;

/** One searcher's share of a round. Turns of the same round touch nothing in common. */
public record Turn(Meter meter, long quota, Runnable search) {
  /** All the work on the turns' meters so far. */
  public static long spentBy(List<Turn> turns) {
    return turns.stream().mapToLong(turn -> turn.meter().spent()).sum();
  }

  void take(long mostWork) {
    meter.stopAfter(mostWork);
    meter.poll();
    meter.startTurn(quota);
    if (!meter.turnOver()) {
      search.run();
    }
  }
}
