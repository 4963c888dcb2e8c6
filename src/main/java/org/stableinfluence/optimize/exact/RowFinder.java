package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * Generates rows on demand. A failing set of seeds is grown until anyone more would make it pass;
 * every passing set then has a seed among those left out.
 *
 * <p>For conversion there are also rows that ask for r seeds. They are holdout groups that survive
 * when every threshold is lowered by r - 1 contacts: with fewer than r seeds inside such a group,
 * nobody else in it can be the first to adopt.
 */
final class RowFinder extends Searcher {
  private static final int HIGHEST_RANK = 8;
  private static final double VIOLATED = 0.02;
  private static final double NOISE = 0.3;

  private final boolean ranked;

  /** The closure with thresholds lowered by index + 1 contacts; made when first needed. */
  private final List<Closure> eased = new ArrayList<>();

  private boolean easedReady;
  private final boolean[] leftOut;
  private final long[] keys;
  private final int[] order;

  RowFinder(Part part, Demand demand, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    ranked = demand.equals(Demand.CONVERSION);
    leftOut = new boolean[part.size];
    keys = new long[part.open.length];
    order = new int[part.open.length];
  }

  /**
   * A row that the trial's seeds, which must fail, do not meet. It has as few as it can of the
   * first set of people, then of the second.
   */
  CoverRow avoiding(Trial trial, long[] first, long[] second) {
    int front = 0;
    for (int pass = 0; pass < 3; pass++) {
      int start = front;
      for (int person : part.open) {
        if (pass == (Bits.has(first, person) ? 0 : Bits.has(second, person) ? 1 : 2)) {
          int place = start + random.nextInt(front - start + 1);
          order[front++] = order[place];
          order[place] = person;
        }
      }
    }
    meter.charge(8L * order.length);
    return grow(trial, 1);
  }

  /**
   * Looks for rows that fractional seeds violate, and returns how many it found.
   *
   * @param trial with no seeds pushed
   */
  int separate(Trial trial, double[] shares, Consumer<CoverRow> found) {
    prepareEased();
    int count = 0;
    for (int rank = 1; rank <= eased.size() + 1; rank++) {
      orderBy(shares);
      Trial test = rank == 1 ? trial : eased.get(rank - 2);
      CoverRow row = grow(test, rank);
      if (row.sum(shares) < row.seeds * (1 - VIOLATED)) {
        found.accept(row);
        count++;
      }
    }
    return count;
  }

  private void orderBy(double[] shares) {
    double noise = NOISE * random.nextDouble();
    for (int index = 0; index < keys.length; index++) {
      int person = part.open[index];
      double key = shares[person] * (1 + noise * random.nextDouble()) + 1e-3 * random.nextDouble();
      keys[index] = (long) ((4 - key) * 1e8) << 32 | person;
    }
    Arrays.sort(keys);
    Arrays.setAll(order, index -> (int) keys[index]);
    meter.charge(25L * keys.length);
  }

  /** Adds people in order while the trial fails: in ever longer runs where each test is dear. */
  private CoverRow grow(Trial trial, int rank) {
    int base = trial.depth();
    boolean inRuns = !(trial instanceof Closure);
    int run = 1;
    for (int index = 0; index < order.length; ) {
      int depth = trial.depth();
      int last = Math.min(order.length, index + run) - 1;
      for (int member = index; member < last; member++) {
        if (!trial.implies(order[member])) {
          trial.push(order[member]);
        }
      }
      boolean passes =
          trial.implies(order[last])
              ? last > index && trial.passes()
              : trial.passesWith(order[last], leftOut);
      if (!passes) {
        index = last + 1;
        run += inRuns ? 1 : 0;
        continue;
      }
      trial.popTo(depth);
      if (last == index) {
        leftOut[order[index++]] = true;
      }
      run = Math.max(1, run / 3);
    }
    int seeds =
        rank == 1
            ? 1
            : Math.min(
                rank, part.where(person -> part.target[person] && !trial.implies(person)).length);
    trial.popTo(base);
    int[] members = part.where(person -> leftOut[person]);
    Arrays.fill(leftOut, false);
    meter.charge(6L * part.size);
    return new CoverRow(part.size, members, seeds);
  }

  private void prepareEased() {
    for (int contacts = 1; ranked && !easedReady && contacts < HIGHEST_RANK; contacts++) {
      Closure closure = new Closure(part.withNeeded(lowered(contacts)), meter);
      if (closure.passes()) {
        break;
      }
      eased.add(closure);
    }
    easedReady = true;
  }

  private long[] lowered(int contacts) {
    PartTies heard = part.influencers;
    long[] needed = part.needed.clone();
    for (int person = 0; person < part.size; person++) {
      long strongest =
          IntStream.range(heard.begin[person], heard.begin[person + 1])
              .mapToLong(heard::strength)
              .sorted()
              .skip(Math.max(0, heard.degree(person) - contacts))
              .sum();
      needed[person] = Math.max(0, needed[person] - strongest);
    }
    meter.charge(4 * part.volume());
    return needed;
  }
}
