package org.stableinfluence.optimize.local;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * Converts a part under a fixed duration or a deadline. It starts with the shortest list of the
 * best connected that works, drops those not needed, and then walks among plans that work: a seed
 * is dropped if it can be, and otherwise swapped for someone nearby.
 */
final class SwapWalk extends Converter {

  private static final int SWAPS = 2;

  /** One change in so many is followed to its end, in case it only delays conversion. */
  private static final int THOROUGH = 16;

  private static final int LOOKS = 3;
  private final Nearby nearby;
  private Cascade cascade;

  private int[] queue;
  private int left;

  SwapWalk(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    nearby = new Nearby(part, random, meter);
    queue = shortestPrefix(part.openByMerit(meter));
    left = queue.length;
    offer(queue);
    cascade = Cascade.of(part, queue, meter);
  }

  private int[] shortestPrefix(int[] order) {
    Trial trial = Trial.converting(part, meter);
    int failing = -1;
    int passing = order.length;
    while (passing - failing > 1) {
      int length = (failing + passing) / 2;
      trial.popTo(0);
      Arrays.stream(order, 0, length).forEach(trial::push);
      if (trial.passes()) {
        passing = length;
      } else {
        failing = length;
      }
    }
    return Arrays.copyOf(order, passing);
  }

  @Override
  public void moveTo(int[] seeds) {
    cascade = Cascade.of(part, seeds, meter);
    left = 0;
    keepIfBest();
  }

  @Override
  public void search() {
    while (!meter.turnOver()) {
      meter.charge(30);
      if (left == 0) {
        keepIfBest();
        nextPass();
      } else {
        revise(queue[--left]);
      }
      cascade = cascade.renewed();
    }
    keepIfBest();
  }

  private void keepIfBest() {
    offer(cascade.seeds.toArray());
  }

  private void nextPass() {
    swapping = true;
    queue = cascade.seeds.toArray();
    left = queue.length;
    for (int index = 1; index < left; index++) {
      int place = random.nextInt(index + 1);
      int seed = queue[index];
      queue[index] = queue[place];
      queue[place] = seed;
    }
    int[] shaken = shaken(queue);
    if (shaken.length > left) {
      attempt(SeedSet.NOBODY, shaken[left]);
    }
  }

  private void revise(int seed) {
    boolean done = attempt(seed, SeedSet.NOBODY);
    double allowance = allowance(seed);
    for (int swap = 0; swap < SWAPS && swapping && !done; swap++) {
      int other = nearby.from(seed, person -> true);
      for (int look = 1; look < LOOKS; look++) {
        int rival = nearby.from(seed, person -> true);
        other = rival < other && !cascade.seeds.contains(rival) ? rival : other;
      }
      done =
          part.isOpen(other)
              && !cascade.seeds.contains(other)
              && part.cost[other] <= allowance
              && attempt(seed, other);
    }
  }

  private boolean attempt(int drop, int add) {
    if (!cascade.change(drop, add, random.nextInt(THOROUGH) == 0 ? Cascade.ANY_LOSS : 0)) {
      return false;
    }
    boolean converted = cascade.converted();
    if (!converted) {
      cascade.revert();
    }
    return converted;
  }
}
