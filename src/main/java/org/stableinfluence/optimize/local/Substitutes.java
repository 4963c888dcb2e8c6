package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/**
 * Finds who could take a seed's place, given the closure of all the other seeds: one person, or a
 * chain of cheaper ones. Whoever makes the seed adopt will do, since all the rest then follows.
 */
final class Substitutes extends Searcher {
  private static final int NOBODY = SeedSet.NOBODY;
  private static final int CANDIDATES = 16;
  private static final int TRIES = 12;
  private static final double FROM_AFAR = 0.1;

  private final Closure closure;
  private final Nearby nearby;
  private final IntPredicate brown;
  private final int[] companion;
  private final int[] breadth;
  private final boolean[] missed;
  private final long[] seenAt;
  private long stamp;
  private final long[] candidates = new long[CANDIDATES];

  Substitutes(Part part, Closure closure, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    this.closure = closure;
    nearby = new Nearby(part, random, meter);
    brown = person -> !closure.implies(person);
    companion = new int[part.size];
    breadth = new int[part.size];
    missed = new boolean[part.size];
    seenAt = new long[part.size];
  }

  /** The next in the person's chain, or nobody. */
  int companion(int person) {
    return companion[person];
  }

  void unchain(int person) {
    companion[person] = NOBODY;
  }

  /** The logarithm of how many stayed brown when this seed's place was last empty. */
  int breadth(int seed) {
    return breadth[seed];
  }

  int keep(int seed) {
    breadth[seed] = Integer.SIZE - Integer.numberOfLeadingZeros(part.size - closure.greenCount());
    return seed;
  }

  /** The head of a chain to take the seed's place; at worst the seed itself. */
  int of(int seed, double mostCost) {
    keep(seed);
    double allowance = mostCost;
    int count = listCandidates(seed, allowance);
    int depth = closure.depth();
    int chain = NOBODY;
    boolean works = false;
    int tries = 0;
    missed[seed] = true;
    stamp++;
    for (int index = count - 1; index >= 0 && tries < TRIES && !works; index--) {
      int person = (int) candidates[index];
      if (seenAt[person] == stamp || closure.implies(person) || part.cost[person] > allowance) {
        continue;
      }
      tries++;
      int before = closure.greenCount();
      works = closure.passesWith(person, missed);
      if (works || part.cost[person] + prices.cheapest <= allowance) {
        companion[person] = chain;
        chain = person;
        breadth[person] = breadth[seed];
        allowance -= part.cost[person];
      } else {
        // Those whom a failure converts would fail too.
        for (int green = before; green < closure.greenCount(); green++) {
          seenAt[closure.green(green)] = stamp;
        }
        closure.popTo(closure.depth() - 1);
      }
    }
    missed[seed] = false;
    closure.popTo(depth);
    return works ? chain : seed;
  }

  /** Brown people, mostly near the seed, in a random order that puts the promising last. */
  private int listCandidates(int seed, double allowance) {
    int count = 0;
    seenAt[seed] = ++stamp;
    for (int draw = 0; draw < CANDIDATES; draw++) {
      int person =
          random.nextDouble() < FROM_AFAR ? random.nextInt(part.size) : nearby.from(seed, brown);
      if (part.isOpen(person)
          && brown.test(person)
          && seenAt[person] != stamp
          && part.cost[person] <= allowance) {
        seenAt[person] = stamp;
        double merit = pull(person) * prices.mean / part.cost[person];
        float key = (float) (merit * merit / -StrictMath.log(random.nextDouble()));
        candidates[count++] = (long) Float.floatToIntBits(key) << 32 | person;
      }
    }
    Arrays.sort(candidates, 0, count);
    return count;
  }

  /** How near the person would bring their brown audience to adopting. */
  private double pull(int person) {
    PartTies audience = part.audience;
    double pull = 0.01;
    for (int slot = audience.begin[person]; slot < audience.begin[person + 1]; slot++) {
      long missing = closure.missing(audience.other[slot]);
      double share =
          missing > 0 ? Math.min(1, (double) audience.strength(slot) / (double) missing) : 0;
      pull += share * share;
    }
    meter.charge(2L * audience.degree(person) + 40);
    return pull;
  }
}
