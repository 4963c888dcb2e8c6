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
  private static final int MOST_WORDS = 32;

  /** The most that a cycle adds at first, as a share of its budget. */
  private static final double MOST_EXTRA = 0.5;

  /** How often a cycle goes on from the last one's plan, even if that was worse. */
  private static final double WANDER = 0.3;

  /** The best plan known that answers the question. */
  Verdict best;

  int cycles;

  private final Piece piece;
  private final double chance;
  private final SplittableRandom random;
  private final Walk walk;
  private final Referee referee;
  private final Archive archive;
  private final Deque<int[]> hints = new ArrayDeque<>();

  /** The best plan known within the budget of the cycles, and where the last one ended. */
  private @Nullable Verdict home;

  private int[] last;
  private int @Nullable [] unjudged;
  private boolean walking;

  /** With an aim: by what share of its cost a cycle undercuts the best plan, and at most. */
  private double stride;

  private final double longestStride;

  /**
   * @param generous whether to begin with too many of the best connected, and not with nobody
   */
  Scout(
      Piece piece,
      Verdict first,
      double chance,
      Worlds.Sample sample,
      boolean generous,
      SplittableRandom random,
      Meter meter) {
    this.piece = piece;
    this.chance = chance;
    this.random = random;
    longestStride = generous ? 0.3 : 0.15;
    stride = longestStride;
    walk = new Walk(piece, chance, this::offerOnTheWay, random, meter);
    referee = new Referee(piece, sample, meter);
    archive = new Archive(piece, meter);
    archive.enter(first);
    best = first;
    last = first.seeds;
    if (!generous) {
      hints.add(new int[0]);
    }
    if (piece.spends) {
      home = first;
      if (generous) {
        Purse twice = new Purse(piece, Double.POSITIVE_INFINITY).enlarged(2);
        hints.add(piece.firstAffordable(piece.openByMerit(), twice));
      }
    } else {
      int[] order = piece.openByMerit();
      for (int length = walk.shortestPrefix().length;
          best.equals(first) && length < order.length;
          length += 1 + length / 25) {
        offer(Piece.joined(piece.free, IntStream.of(order).limit(length).toArray()));
      }
      home = null;
      last = best.seeds;
    }
  }

  /** Seeds to start a cycle from. */
  void hint(int[] seeds) {
    hints.add(seeds);
    unjudged = Piece.joined(piece.free, piece.onlyOpen(seeds));
  }

  /** Hears of the best plan of all. */
  void hear(Verdict better) {
    if (isBetter(piece, chance, better, best)) {
      best = better;
      archive.enter(better);
      home = piece.spends ? better : null;
    }
  }

  static boolean isBetter(Piece piece, double chance, Verdict one, Verdict other) {
    return piece.spends
        ? one.beats(other)
        : !Optimality.exceeds(chance, one.value) && one.isLeaner(other);
  }

  /** Searches until the meter's turn is over. */
  void search() {
    if (unjudged != null) {
      Purse purse = new Purse(piece, Double.POSITIVE_INFINITY);
      offer(piece.firstAffordable(unjudged, purse));
      unjudged = null;
    }
    while (!walk.meter.turnOver() && piece.open.length > 0) {
      if (!walking) {
        walk.begin(nextCycle());
      }
      walking = !walk.run();
      if (!walking) {
        cycles++;
        last = walk.seeds();
        boolean met = offer(last);
        met |= archive.mixed(budget()).map(this::offer).orElse(false);
        stride = met ? Math.min(longestStride, 2 * stride + 1e-3) : stride / 2;
      }
    }
  }

  private void offerOnTheWay(int[] seeds) {
    // Later, a whole cycle is soon over, and rarely beaten by a plan half-way.
    if (piece.spends ? cycles == 0 : piece.cost(seeds) < 0.97 * best.cost) {
      offer(seeds);
    }
  }

  /** Says whether the seeds meet the aim. */
  private boolean offer(int[] seeds) {
    boolean hasty = cycles == 0 || (seeds.length >= Walk.MANY_SEEDS && !archive.isOfUse());
    Verdict verdict = referee.challenge(seeds, archive.isOfUse() ? null : home, hasty ? chance : 0);
    if (verdict == null) {
      return false;
    }
    archive.enter(verdict);
    if (isBetter(piece, chance, verdict, best)) {
      hear(verdict);
    } else if (!piece.spends && verdict.cost < best.cost && (home == null || verdict.beats(home))) {
      home = verdict;
    }
    return !Optimality.exceeds(chance, verdict.value);
  }

  private double budget() {
    return piece.spends
        ? piece.caps[piece.caps.length - 1]
        : Optimality.below(Optimality.below(best.cost));
  }

  private Walk.Cycle nextCycle() {
    int words = Math.min(MOST_WORDS, 2 * Integer.highestOneBit(cycles + 1));
    double undercut = piece.spends || stride * best.cost < piece.meanCost ? 0 : stride * best.cost;
    double budget = budget() - undercut;
    if (!hints.isEmpty()) {
      return new Walk.Cycle(hints.remove(), budget(), 0, words);
    }
    if (undercut > 0) {
      return new Walk.Cycle(piece.cost(last) < best.cost ? last : best.seeds, budget, 0, 2);
    }
    double spending = Math.min(budget, piece.meanCost * piece.open.length);
    double extra =
        piece.meanCost * random.nextInt(1, 3) + MOST_EXTRA * spending * random.nextDouble();
    int[] start = random.nextDouble() < WANDER ? last : home == null ? best.seeds : home.seeds;
    return new Walk.Cycle(start, budget, extra, words);
  }
}
