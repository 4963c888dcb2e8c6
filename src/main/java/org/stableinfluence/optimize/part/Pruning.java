package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.run.Meter;

/** Drops the seeds that a trial can do without, by halving: whole runs go at one test. */
public final class Pruning {
  private final Trial trial;
  private final Meter meter;
  private final int[] seeds;
  private final boolean[] dropped;

  private Pruning(Trial trial, int[] seeds, Meter meter) {
    this.trial = trial;
    this.meter = meter;
    this.seeds = seeds;
    this.dropped = new boolean[seeds.length];
  }

  /**
   * Tries the seeds from last to first, until the meter's turn is over. The trial must pass with
   * them all, and is left as it was.
   */
  public static int[] needed(Trial trial, int[] seeds, Meter meter) {
    Pruning pruning = new Pruning(trial, seeds, meter);
    pruning.visit(0, seeds.length);
    return IntStream.range(0, seeds.length)
        .filter(index -> !pruning.dropped[index])
        .map(index -> seeds[index])
        .toArray();
  }

  private void visit(int from, int to) {
    if (meter.turnOver()) {
      return;
    }
    if (trial.passes()) {
      Arrays.fill(dropped, from, to, true);
    } else if (to - from > 1) {
      int middle = (from + to) >>> 1;
      visitWith(middle, to, from, middle);
      visitWith(from, middle, middle, to);
    }
  }

  private void visitWith(int from, int to, int othersFrom, int othersTo) {
    int depth = trial.depth();
    for (int index = othersFrom; index < othersTo && !meter.turnOver(); index++) {
      if (!dropped[index]) {
        trial.push(seeds[index]);
      }
    }
    visit(from, to);
    trial.popTo(depth);
  }
}
