package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;
import org.stableinfluence.optimize.run.Meter;

/**
 * Converts a part under a temporary subsidy. Each sweep takes every seed out in turn, and drops it
 * if it is not missed, or else swaps it for someone who makes it adopt.
 */
final class Sweep extends Converter {

  private final Closure closure;
  private final Substitutes substitutes;

  private Pruning sweep;
  private int length;

  Sweep(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    closure = new Closure(part, meter);
    substitutes = new Substitutes(part, closure, random, meter);
    int[] seeds = greedy();
    offer(seeds);
    begin(Pruning.reversed(seeds));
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
  public void moveTo(int[] seeds) {
    offer(seeds);
    begin(arranged(seeds));
  }

  @Override
  public void search() {
    while (!meter.turnOver()) {
      boolean done = sweep.prune();
      int[] seeds = sweep.kept();
      meter.charge(40L * length + 200);
      offer(seeds);
      if (done) {
        swapping = true;
        begin(shaken(arranged(seeds)));
      }
    }
  }

  private void begin(int[] seeds) {
    Arrays.stream(seeds).forEach(substitutes::unchain);
    sweep = new Pruning(closure, seeds, meter, this::replacement, substitutes::companion);
    length = seeds.length;
  }

  private int replacement(int seed) {
    return swapping ? substitutes.of(seed, allowance(seed)) : substitutes.keep(seed);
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
}
