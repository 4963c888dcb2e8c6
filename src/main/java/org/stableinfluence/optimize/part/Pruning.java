package org.stableinfluence.optimize.part;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.run.Meter;

/**
 * Takes each seed out in turn, and drops it if the trial passes with all the others. The others are
 * pushed by halving the list, so each of k seeds is pushed only log k times, and whole runs go at
 * one test. The trial must pass with them all, and is left as it was.
 */
public final class Pruning {
  public static final int NOBODY = -1;

  private final Trial trial;
  private final Meter meter;
  private final IntUnaryOperator replacement;
  private final IntUnaryOperator companion;

  /** Each place holds nobody, or a seed and the companions chained to it. */
  private final int[] places;

  private int next;

  /** Tries the seeds from last to first. */
  public Pruning(Trial trial, int[] seeds, Meter meter) {
    this(trial, reversed(seeds), meter, seed -> seed, seed -> NOBODY);
  }

  /**
   * Tries the seeds from first to last.
   *
   * @param replacement who takes the place of a seed that is missed, while the trial holds the rest
   * @param companion the next person in the same place, or nobody
   */
  public Pruning(
      Trial trial,
      int[] seeds,
      Meter meter,
      IntUnaryOperator replacement,
      IntUnaryOperator companion) {
    this.trial = trial;
    this.meter = meter;
    this.replacement = replacement;
    this.companion = companion;
    places = seeds.clone();
  }

  public static int[] reversed(int[] seeds) {
    return IntStream.range(0, seeds.length).map(index -> seeds[seeds.length - 1 - index]).toArray();
  }

  /** Those left after one turn's pruning from last to first, in their order. */
  public static int[] needed(Trial trial, int[] seeds, Meter meter) {
    Pruning pruning = new Pruning(trial, seeds, meter);
    pruning.prune();
    return reversed(pruning.kept());
  }

  /** Works until done, which it reports, or until the meter's turn is over. */
  public boolean prune() {
    if (next < places.length && !meter.turnOver()) {
      visit(0, places.length);
    }
    return next == places.length;
  }

  /** In the order in which they are tried. */
  public int[] kept() {
    IntStream.Builder seeds = IntStream.builder();
    forEachIn(0, places.length, seeds);
    return seeds.build().toArray();
  }

  /** Revises the places from {@link #next} on in this range. The trial holds all other seeds. */
  private void visit(int from, int to) {
    if (trial.passes()) {
      Arrays.fill(places, from, to, NOBODY);
      next = to;
    } else if (to - from == 1) {
      places[from] = replacement.applyAsInt(places[from]);
      next = to;
    } else {
      int middle = (from + to) >>> 1;
      boolean firstHalfDue = next < middle;
      if (firstHalfDue) {
        visitWith(from, middle, middle, to);
      }
      if (!firstHalfDue || !meter.turnOver()) {
        visitWith(middle, to, from, middle);
      }
    }
  }

  private void visitWith(int from, int to, int othersFrom, int othersTo) {
    int depth = trial.depth();
    forEachIn(othersFrom, othersTo, trial::push);
    visit(from, to);
    trial.popTo(depth);
  }

  private void forEachIn(int from, int to, IntConsumer action) {
    for (int index = from; index < to; index++) {
      for (int seed = places[index]; seed != NOBODY; seed = companion.applyAsInt(seed)) {
        action.accept(seed);
      }
    }
  }
}
