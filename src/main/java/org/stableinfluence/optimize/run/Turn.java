package org.stableinfluence.optimize.run;

/** One searcher's share of a round. Turns of the same round touch nothing in common. */
public record Turn(Meter meter, long quota, Runnable search) {
  void take(long mostWork) {
    meter.stopAfter(mostWork);
    meter.poll();
    meter.startTurn(quota);
    if (!meter.turnOver()) {
      search.run();
    }
  }
}
