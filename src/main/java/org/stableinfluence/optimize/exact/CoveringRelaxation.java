package org.stableinfluence.optimize.exact;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * Bounds nodes of the search by linear programming, and learns when that pays: on sparse networks
 * it prunes nearly everything, while on dense ones plain enumeration of the last seeds is quicker.
 */
final class CoveringRelaxation extends Searcher {
  /** The basis takes the square of the people in time and memory. */
  static final int MOST_PEOPLE = 600;

  private static final int ROOT_PATIENCE = 20;
  private static final int NODE_ROUNDS = 2;
  private static final double OPTIMISM = 3;

  private static final double FRACTIONAL = 1e-4;

  private final DualSimplex simplex;
  private final RowFinder finder;
  private final Trial trial;

  /** By the number of seeds still affordable: the work spent here, and the work this saved. */
  private final double[] spent;

  private final double[] saved;
  private final double[] branchWork;

  /**
   * Per person, ruled out and seeded: the bound's total rise, and the change of share behind it.
   */
  private final double[][] rise;

  private final double[][] moved;
  private double rootBound;
  private double stalledAt;
  private int stalls;

  CoveringRelaxation(
      Part part, Demand demand, RowFinder finder, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    this.finder = finder;
    simplex = new DualSimplex(part, random, meter);
    trial = demand.trial(part, meter);
    spent = new double[part.size + 1];
    saved = new double[part.size + 1];
    branchWork = new double[part.size + 1];
    rise = new double[2][part.size + 1];
    moved = new double[2][part.size + 1];
  }

  /**
   * One round of looking for rows at the root, which lasts until the bound stalls. Returns whether
   * another is worth it.
   */
  boolean tighten(Node root, double limit, Consumer<CoverRow> learn) {
    simplex.restrict(Bits.of(part.size), root.free);
    simplex.solve(root.rows, limit);
    double bound = simplex.bound();
    rootBound = Math.max(rootBound, bound);
    if (bound > stalledAt * 1.002) {
      stalledAt = bound;
      stalls = 0;
    }
    if (bound > limit || stalls++ > ROOT_PATIENCE) {
      stalls = ROOT_PATIENCE / 2;
      return false;
    }
    finder.separate(trial, simplex.shares(), learn);
    return true;
  }

  /** A bound on the cost of meeting the demand at all. */
  double rootBound() {
    return rootBound;
  }

  boolean pays(int seedsLeft) {
    return spent[seedsLeft] <= OPTIMISM * saved[seedsLeft];
  }

  /** Notes what trying one person cost. A little of it goes towards trying the relaxation again. */
  void branchTook(int seedsLeft, long work) {
    branchWork[seedsLeft] += (work - branchWork[seedsLeft]) / 8;
    saved[seedsLeft] += work / 50.0;
  }

  /**
   * Sets the node's bound, adding the rows that it finds, and rules out people who cannot be in a
   * plan within the limit. Returns whether the node is still open.
   */
  boolean bound(Node node, long[] chosen, double limit, int seedsLeft, Consumer<CoverRow> learn) {
    long start = meter.spent();
    simplex.restrict(chosen, node.free);
    int rounds = NODE_ROUNDS;
    do {
      simplex.solve(node.rows, limit);
      node.bound = simplex.bound();
    } while (node.bound <= limit
        && rounds-- > 0
        && finder.separate(trial, simplex.shares(), learn) > 0);

    int free = Bits.common(node.free, node.free);
    int ruledOut = 0;
    for (int person = Bits.next(node.free, 0);
        person >= 0;
        person = Bits.next(node.free, person + 1)) {
      if (node.bound + Math.max(0, simplex.reducedCost(person)) > limit) {
        Bits.clear(node.free, person);
        ruledOut++;
      }
    }
    spent[seedsLeft] += meter.spent() - start;
    saved[seedsLeft] += 2 * branchWork[seedsLeft] * ruledOut / Math.max(1, free);
    return node.bound <= limit;
  }

  /** Learns how far the bound rose when a person with this share was seeded or ruled out. */
  void observe(int person, boolean seeded, double share, double gain) {
    if (gain >= -1e-3) {
      for (int index : new int[] {person, part.size}) {
        rise[seeded ? 1 : 0][index] += Math.max(0, gain);
        moved[seeded ? 1 : 0][index] += seeded ? 1 - share : share;
      }
    }
  }

  private double expectedRise(int side, int person) {
    double usual =
        (rise[side][part.size] + 1e-3 * part.cost[person]) / (moved[side][part.size] + 1e-3);
    return (rise[side][person] + 0.3 * usual) / (moved[side][person] + 0.3);
  }

  /** The free person whose two branches promise the largest rises (pseudo-costs), or nobody. */
  int bestBranch(Node node) {
    double[] shares = simplex.shares();
    int best = Node.NOBODY;
    double bestScore = -1;
    for (int person = Bits.next(node.free, 0);
        person >= 0;
        person = Bits.next(node.free, person + 1)) {
      double share = shares[person];
      if (share > FRACTIONAL) {
        double score =
            share * expectedRise(0, person) * Math.max(0, 1 - share) * expectedRise(1, person);
        if (score > bestScore) {
          bestScore = score;
          best = person;
          node.share = share;
        }
      }
    }
    return best;
  }
}
