package org.stableinfluence.optimize.worlds;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.worlds.engine.SeedStack;

/**
 * Takes each seed out in turn, and gives the place to the best of them and some rivals. The stack
 * of all the other seeds is built by halving the list, so a sweep of k seeds pushes each log k
 * times.
 */
final class Sweep {
  private static final int LARGE_FIELD = 24;

  private final Piece piece;
  private final SeedStack stack;
  private final Race race;
  private final Purse purse;
  private final @Nullable Cuts cuts;
  private final Meter meter;
  private final int rivals;
  private final int[] places;
  private final float[] seams;
  private final long workBefore;
  private long racing;
  private int next;

  /** With cuts: the score with all the seeds. */
  private double score;

  /**
   * @param cuts null unless seeds are to be dropped
   */
  Sweep(Walk walk, int[] seeds, Route route, int rivals, @Nullable Cuts cuts) {
    piece = walk.piece;
    stack = walk.stack;
    race = walk.race;
    purse = walk.purse;
    meter = walk.meter;
    this.cuts = cuts;
    this.rivals = rivals;
    places = route.arranged(seeds);
    seams = route.seams(places);
    meter.charge(piece.wiring.size + 50L * seeds.length + 200);
    if (cuts != null) {
      int depth = push(0, places.length);
      score = stack.score();
      stack.popTo(depth);
    }
    workBefore = meter.spent();
  }

  /** Works until done, which it reports, or until the meter's turn is over. */
  boolean run() {
    if (next < places.length) {
      visit(0, places.length);
    }
    if (next == places.length && cuts != null) {
      cuts.settle(places);
    }
    return next == places.length;
  }

  int[] seeds() {
    return IntStream.of(places).filter(seed -> seed != Race.NOBODY).toArray();
  }

  /** Revises the places from {@link #next} on in this range. The stack holds all other seeds. */
  private void visit(int from, int to) {
    stack.mark();
    if (to - from == 1) {
      revise(from);
    } else if (next > from || !drop(from, to)) {
      int middle = middle(from, to);
      boolean firstHalfDue = next < middle;
      if (firstHalfDue) {
        visitWith(from, middle, middle, to);
      }
      if (!firstHalfDue || !meter.turnOver()) {
        visitWith(middle, to, from, middle);
      }
    }
  }

  /** The weakest seam that is not near either end. */
  private int middle(int from, int to) {
    int margin = Math.max(1, (to - from) / 4);
    int best = (from + to) / 2;
    for (int place = from + margin; place <= to - margin; place++) {
      best = seams[place] < seams[best] ? place : best;
    }
    return best;
  }

  private void visitWith(int from, int to, int othersFrom, int othersTo) {
    int depth = push(othersFrom, othersTo);
    visit(from, to);
    stack.popTo(depth);
  }

  private int push(int from, int to) {
    int depth = stack.depth();
    for (int place = from; place < to; place++) {
      if (places[place] != Race.NOBODY) {
        stack.push(places[place]);
      }
    }
    return depth;
  }

  private boolean drop(int from, int to) {
    if (cuts == null || !cuts.drops(places, from, to, score - stack.score())) {
      return false;
    }
    for (int place = from; place < to; place++) {
      purse.remove(places[place]);
      places[place] = Race.NOBODY;
    }
    score = stack.score();
    next = to;
    return true;
  }

  private void revise(int place) {
    int seed = places[place];
    double price = cuts == null || piece.leastCost == piece.meanCost ? 0 : cuts.price();
    purse.remove(seed);
    long before = meter.spent();
    // Where taking a seed out costs more than the race, a larger field comes cheap.
    int field =
        places.length > LARGE_FIELD && 2 * racing < before - workBefore
            ? Math.max(rivals, LARGE_FIELD)
            : rivals;
    int winner =
        race.run(
            seed,
            seed,
            field - field / 3,
            field / 3,
            person -> purse.affordsInstead(person, seed),
            price);
    racing += meter.spent() - before;
    purse.add(winner);
    places[place] = winner;
    next = place + 1;
    if (cuts != null) {
      score = stack.score() + race.gain + price * piece.cost[winner];
      drop(place, place + 1);
    }
  }
}
