package org.stableinfluence.optimize.worlds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.optimize.worlds.Referee.Verdict;
import org.stableinfluence.plan.Optimality;
import org.stableinfluence.worlds.engine.Worlds;

/**
 * Chooses a walk's cycles, and has their plans refereed. For an aim, the budget of a cycle is less
 * than the cheapest plan that meets it.
 */
final class Scout {
  /** People times words in a walk's sample, at about 150 bytes each. */
  private static final int MOST_CELLS = 250_000;

  /** With an aim: the most by which a cycle undercuts the best plan, as a share of its cost. */
  private static final double LONGEST_STRIDE = 0.12;

  /** The best plan known that answers the question. */
  Verdict best;

  int cycles;

  private final Piece piece;
  private final double chance;
  private final SplittableRandom random;
  private final Walk walk;
  private final Referee referee;
  private final Deque<int[]> hints = new ArrayDeque<>();

  /** The best plan known within the budget of the cycles, and where the last one ended. */
  private @Nullable Verdict home;

  private int[] last;
  private boolean walking;
  private double stride = LONGEST_STRIDE;

  Scout(Piece piece, Verdict first, double chance, Worlds.Sample sample, boolean generous, SplittableRandom random, Meter meter) {
    this.piece = piece;
    this.chance = chance;
    this.random = random;
    walk = new Walk(piece, chance, random, meter);
    referee = new Referee(piece, sample, meter);
    best = first;
    last = first.seeds;
    if (piece.spends) {
      home = first;
      Purse purse = new Purse(piece, Double.POSITIVE_INFINITY).enlarged(generous ? Tune.GENEROUS : 1);
      hints.add(piece.firstAffordable(piece.openByMerit(), purse));
    } else {
      int[] order = piece.openByMerit();
      for (int length = walk.shortestPrefix().length; best.equals(first) && length < order.length; length += 1 + length / 8) {
        offer(Piece.joined(piece.free, IntStream.of(order).limit(length).toArray()));
      }
      home = null;
      last = best.seeds;
    }
  }

  /** Seeds to start a cycle from. */
  void hint(int[] seeds) {
    hints.add(seeds);
  }

  /** Hears of the best plan of all. */
  void hear(Verdict better) {
    if (isBetter(piece, chance, better, best)) {
      best = better;
      home = piece.spends ? better : null;
    }
  }

  static boolean isBetter(Piece piece, double chance, Verdict one, Verdict other) {
    return piece.spends ? one.beats(other) : !Optimality.exceeds(chance, one.value) && one.isLeaner(other);
  }

  /** Searches until the meter's turn is over. */
  void search() {
    while (!walk.meter.turnOver() && piece.open.length > 0) {
      if (!walking) {
        walk.begin(nextCycle());
      }
      walking = !walk.run();
      if (!walking) {
        cycles++;
        last = walk.seeds();
        Verdict before = best;
        offer(last);
        stride = best.equals(before) ? stride / 2 : Math.min(LONGEST_STRIDE, 2 * stride + 1e-3);
      }
    }
  }

  private void offer(int[] seeds) {
    Verdict verdict = referee.challenge(seeds, home, home == null && cycles == 0 ? chance : 0);
    if (Tune.LOG > 0) System.err.printf("  cycle %d work %dM seeds %d value %.3f best %.3f/%d%n", cycles, walk.meter.spent() / 1000000, seeds.length, verdict == null ? -1 : verdict.value, best.value, best.seeds.length);
    if (verdict != null && isBetter(piece, chance, verdict, best)) {
      hear(verdict);
    } else if (verdict != null && verdict.cost < best.cost && !piece.spends && (home == null || verdict.beats(home))) {
      home = verdict;
    }
  }

  private Walk.Cycle nextCycle() {
    int most = Math.min(Tune.WORDS, Integer.highestOneBit(Math.max(2, MOST_CELLS / piece.wiring.size)));
    int words = Math.min(most, 2 * Integer.highestOneBit(cycles + 1));
    double undercut = piece.spends || stride * best.cost < piece.meanCost ? 0 : stride * best.cost;
    double budget = piece.spends ? Double.POSITIVE_INFINITY : Optimality.below(Optimality.below(best.cost)) - undercut;
    if (!hints.isEmpty()) {
      return new Walk.Cycle(hints.remove(), budget, 0, words);
    }
    if (undercut > 0) {
      return new Walk.Cycle(last, budget, 0, words);
    }
    double spending = Math.min(budget, piece.caps[piece.caps.length - 1]);
    spending = Math.min(spending, piece.meanCost * piece.open.length);
    double extra = piece.meanCost * random.nextInt(1, 3) + Tune.EXTRA * spending * random.nextDouble();
    int[] start = random.nextDouble() < Tune.WANDER ? last : home == null ? best.seeds : home.seeds;
    return new Walk.Cycle(start, budget, extra, words);
  }
}
