package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.run.Meter;

/**
 * Drops the seeds that a trial can do without, from last to first, by halving: whole runs go at one
 * test. The trial must pass with them all, and is left as it was.
 */
public final class Pruning {
  private final Trial trial;
  private final Meter meter;
  private final int[] seeds;
  private final boolean[] dropped;

  /** The seeds before this index are yet to be tried. */
  private int untried;

  public Pruning(Trial trial, int[] seeds, Meter meter) {
    this.trial = trial;
    this.meter = meter;
    this.seeds = seeds;
    dropped = new boolean[seeds.length];
    untried = seeds.length;
  }

  /** Those left after one turn's pruning. */
  public static int[] needed(Trial trial, int[] seeds, Meter meter) {
    Pruning pruning = new Pruning(trial, seeds, meter);
    pruning.prune();
    return pruning.kept();
  }

  /** Works until done, which it reports, or until the meter's turn is over. */
  public boolean prune() {
    if (untried > 0 && !meter.turnOver()) {
      visit(0, seeds.length);
    }
    return untried == 0;
  }

  public int[] kept() {
    return IntStream.range(0, seeds.length)
        .filter(index -> !dropped[index])
        .map(index -> seeds[index])
        .toArray();
  }

  private void visit(int from, int to) {
    if (trial.passes()) {
      Arrays.fill(dropped, from, to, true);
      untried = from;
    } else if (to - from == 1) {
      untried = from;
    } else {
      int middle = (from + to) >>> 1;
      boolean laterHalfDue = untried > middle;
      if (laterHalfDue) {
        visitWith(middle, to, from, middle);
      }
      if (!laterHalfDue || !meter.turnOver()) {
        visitWith(from, middle, middle, to);
      }
    }
  }

  private void visitWith(int from, int to, int othersFrom, int othersTo) {
    int depth = trial.depth();
    for (int index = othersFrom; index < othersTo; index++) {
      if (!dropped[index]) {
        trial.push(seeds[index]);
      }
    }
    visit(from, to);
    trial.popTo(depth);
  }
}
