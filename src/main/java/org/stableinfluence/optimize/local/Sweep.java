package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Prices;
import org.stableinfluence.optimize.run.Meter;

/**
 * Converts a part under a temporary subsidy. Each sweep takes every seed out in turn, and drops it
 * if it is not missed, or else swaps it for someone who makes it adopt. The closure of all other
 * seeds is built by halving the list, so a sweep of k seeds pushes each only log k times.
 */
final class Sweep implements Converter {
  private static final int NOBODY = SeedSet.NOBODY;

  private final Part part;
  private final Meter meter;
  private final SplittableRandom random;
  private final Closure closure;
  private final Substitutes substitutes;
  private final Incumbent incumbent;

  /** Each place holds nobody, or a seed and the companions chained to it. */
  private int[] places = new int[0];

  private int next;
  private boolean swapping;

  Sweep(Part part, Prices prices, SplittableRandom random, Meter meter) {
    this.part = part;
    this.meter = meter;
    this.random = random;
    closure = new Closure(part, meter);
    substitutes = new Substitutes(part, prices, closure, random, meter);
    int[] seeds = greedy();
    incumbent = new Incumbent(part, prices, seeds, random);
    begin(IntStream.range(0, seeds.length).map(index -> seeds[seeds.length - 1 - index]).toArray());
  }

  /** Seeds the best connected for their cost who are still brown, until everyone converts. */
  private int[] greedy() {
    IntStream.Builder seeds = IntStream.builder();
    for (int person : part.openByMerit(meter)) {
      if (!closure.passes() && !closure.implies(person)) {
        closure.push(person);
        seeds.add(person);
      }
    }
    closure.popTo(0);
    return seeds.build().toArray();
  }

  @Override
  public int[] best() {
    return incumbent.seeds();
  }

  @Override
  public void moveTo(int[] seeds) {
    incumbent.offer(seeds);
    begin(arranged(seeds));
  }

  @Override
  public void search() {
    while (!meter.turnOver()) {
      visit(0, places.length);
      int[] seeds = seeds();
      incumbent.offer(seeds);
      if (next == places.length) {
        swapping = true;
        begin(incumbent.nextPass(arranged(seeds)));
      }
    }
  }

  private void begin(int[] seeds) {
    places = seeds;
    next = 0;
    Arrays.stream(seeds).forEach(substitutes::unchain);
  }

  private int[] seeds() {
    IntStream.Builder seeds = IntStream.builder();
    for (int first : places) {
      for (int seed = first; seed != NOBODY; seed = substitutes.companion(seed)) {
        seeds.add(seed);
      }
    }
    meter.charge(40L * places.length + 200);
    return seeds.build().toArray();
  }

  /**
   * In random order, but with seeds that are missed about as widely side by side. The halves that
   * hold no critical seed then share one large cascade instead of each setting it off again.
   */
  private int[] arranged(int[] seeds) {
    long[] keys = new long[seeds.length];
    Arrays.setAll(
        keys,
        index ->
            (long) substitutes.breadth(seeds[index]) << 56
                | (long) random.nextInt(1 << 24) << 32
                | seeds[index]);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** Revises the places from {@link #next} on in this range. The closure holds all other seeds. */
  private void visit(int from, int to) {
    if (closure.passes()) {
      Arrays.fill(places, from, to, NOBODY);
      next = to;
    } else if (to - from == 1) {
      places[from] =
          swapping
              ? substitutes.of(places[from], incumbent.allowance(places[from]))
              : substitutes.keep(places[from]);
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
      for (int seed = places[index]; seed != NOBODY; seed = substitutes.companion(seed)) {
        closure.push(seed);
      }
    }
    visit(from, to);
    closure.popTo(depth);
  }
}
