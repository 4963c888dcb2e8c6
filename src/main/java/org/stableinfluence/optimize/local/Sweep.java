package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.run.Meter;

/**
 * Converts a part under a temporary subsidy. Each sweep takes every seed out in turn, and drops it
 * if it is not missed, or else swaps it for someone nearby who makes it adopt. The closure of all
 * other seeds is built by halving the list, so a sweep of k seeds pushes each only log k times.
 */
final class Sweep implements Converter {
  static int TRIES = Integer.getInteger("tries", 8);
  static int POOL = Integer.getInteger("pool", 16);
  static double BIAS = Double.parseDouble(System.getProperty("bias", "1"));
  static double KICK = Double.parseDouble(System.getProperty("kick", "0.5"));
  static double HEAT = Double.parseDouble(System.getProperty("heat", "0.15"));
  static double UP = Double.parseDouble(System.getProperty("up", "0"));
  static int KEY = Integer.getInteger("key", 0);
  static int GROUP = Integer.getInteger("group", 0);
  private static final int NOBODY = -1;

  private final Part part;
  private final Prices prices;
  private final Meter meter;
  private final SplittableRandom random;
  private final Nearby nearby;
  private final Closure closure;
  private final IntPredicate brown;

  /** Each place holds a seed or nobody, and the companions chained to that seed. */
  private int[] places = new int[0];

  private final int[] companion;
  private int next;
  private boolean swapping;
  private int[] best;
  private double bestCost;
  private final boolean[] missed;
  private final long[] seenAt;
  private long stamp;
  private final long[] pool = new long[POOL];
  private final int[] depthOf;

  Sweep(Part part, Prices prices, SplittableRandom random, Meter meter) {
    this.part = part;
    this.prices = prices;
    this.meter = meter;
    this.random = random;
    nearby = new Nearby(part, random, meter);
    closure = new Closure(part, meter);
    brown = person -> !closure.implies(person);
    companion = new int[part.size];
    missed = new boolean[part.size];
    seenAt = new long[part.size];
    depthOf = new int[part.size];
    best = greedy();
    bestCost = part.cost(best);
    begin(IntStream.range(0, best.length).map(index -> best[best.length - 1 - index]).toArray());
  }

  /** Seeds the best connected for their cost who are still brown, until everyone converts. */
  private int[] greedy() {
    IntStream.Builder seeds = IntStream.builder();
    for (int person : byMerit(part, meter)) {
      if (!closure.passes() && !closure.implies(person)) {
        closure.push(person);
        seeds.add(person);
      }
    }
    closure.popTo(0);
    return seeds.build().toArray();
  }

  static int[] byMerit(Part part, Meter meter) {
    return Arrays.stream(part.open)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                person -> {
                  meter.charge(10);
                  return part.cost[person] / (part.audience.degree(person) + 1);
                }))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public void moveTo(int[] seeds) {
    keepIfBest(seeds);
    begin(shuffled(seeds));
  }

  private void keepIfBest(int[] seeds) {
    if (part.cost(seeds) <= bestCost) {
      best = seeds;
      bestCost = part.cost(seeds);
    }
  }

  @Override
  public void search() {
    while (!meter.turnOver()) {
      visit(0, places.length);
      int[] seeds = seeds();
      keepIfBest(seeds);
      if (next == places.length) {
        swapping = true;
        begin(kicked(shuffled(seeds)));
      }
    }
  }

  private void begin(int[] seeds) {
    places = seeds;
    next = 0;
    for (int seed : seeds) {
      companion[seed] = NOBODY;
    }
  }

  private int[] seeds() {
    int[] seeds = new int[Math.min(part.size, places.length * TRIES)];
    int count = 0;
    for (int first : places) {
      for (int seed = first; seed != NOBODY; seed = companion[seed]) {
        seeds[count++] = seed;
      }
    }
    meter.charge(20L * count + 50);
    return Arrays.copyOf(seeds, count);
  }

  private int[] shuffled(int[] seeds) {
    int[] order = new int[seeds.length];
    for (int index = 0; index < seeds.length; index++) {
      int place = random.nextInt(index + 1);
      order[index] = order[place];
      order[place] = seeds[index];
    }
    if (GROUP > 0) {
      order =
          Arrays.stream(order)
              .boxed()
              .sorted(Comparator.comparingInt(s -> depthOf[s] / GROUP))
              .mapToInt(i -> i)
              .toArray();
    }
    return order;
  }

  /** Now and then adds a well connected person, last in line so that others get to leave first. */
  private int[] kicked(int[] seeds) {
    if (part.open.length == 0
        || random.nextDouble() >= KICK
        || part.cost(seeds) > bestCost + prices.mean()) {
      return seeds;
    }
    int extra = part.open[(int) (part.open.length * random.nextDouble() * random.nextDouble())];
    if (Arrays.stream(seeds).anyMatch(seed -> seed == extra)) {
      return seeds;
    }
    int[] more = Arrays.copyOf(seeds, seeds.length + 1);
    more[seeds.length] = extra;
    return more;
  }

  /** Revises the places from {@link #next} on in this range. The closure holds all other seeds. */
  private void visit(int from, int to) {
    if (closure.passes()) {
      Arrays.fill(places, from, to, NOBODY);
      next = to;
    } else if (to - from == 1) {
      places[from] = swapping ? replacement(places[from]) : places[from];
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
    int depth = closure.depth();
    for (int index = othersFrom; index < othersTo; index++) {
      for (int seed = places[index]; seed != NOBODY; seed = companion[seed]) {
        closure.push(seed);
      }
    }
    visit(from, to);
    closure.popTo(depth);
  }

  /** Someone, or a chain of cheaper people, to take the seed's place; at worst the seed itself. */
  private int replacement(int seed) {
    double allowance =
        part.cost[seed] - Math.min(0.99, -HEAT * Math.log(random.nextDouble())) * -prices.mean();
    allowance += random.nextDouble() < UP ? prices.mean() : 0;
    int count = fillPool(seed);
    int depth = closure.depth();
    int chain = NOBODY;
    boolean works = false;
    int tries = 0;
    missed[seed] = true;
    stamp++;
    int level = 32 - Integer.numberOfLeadingZeros(part.size - closure.greenCount());
    depthOf[seed] = level;
    for (int index = count - 1; index >= 0 && tries < TRIES && !works; index--) {
      int person = (int) pool[index];
      if (seenAt[person] == stamp || closure.implies(person) || part.cost[person] > allowance) {
        continue;
      }
      tries++;
      int before = closure.greenCount();
      works = closure.passesWith(person, missed);
      if (works || part.cost[person] + prices.cheapest() <= allowance) {
        companion[person] = chain;
        chain = person;
        depthOf[person] = level;
        allowance -= part.cost[person];
      } else {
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

  /** Brown people near the seed, in a random order that puts the better connected later. */
  private int fillPool(int seed) {
    int count = 0;
    seenAt[seed] = ++stamp;
    for (int walk = 0; walk < POOL; walk++) {
      int person = nearby.from(seed, brown);
      if (part.isOpen(person) && seenAt[person] != stamp) {
        seenAt[person] = stamp;
        double merit =
            (KEY == 0 ? part.audience.degree(person) + 1 : closure.missing(person))
                / part.cost[person];
        float key = (float) (Math.pow(merit, BIAS) / -Math.log(random.nextDouble()));
        pool[count++] = (long) Float.floatToIntBits(key) << 32 | person;
        meter.charge(40);
      }
    }
    Arrays.sort(pool, 0, count);
    return count;
  }
}
