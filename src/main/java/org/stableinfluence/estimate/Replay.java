package org.stableinfluence.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/**
 * Runs the rule from the earliest adopters, with thresholds drawn from the ranges and nobody going
 * back. Unlike a plan's seeds they do not start together: each component starts when it really did,
 * since villages are seldom reached at once.
 */
final class Replay {
  private static final int MOST_WORLDS = 1000;
  private static final int FEWEST_WORLDS = 100;
  private static final long WORK = 50_000_000;
  private static final int NOBODY = -1;

  private final Network network;
  private final Periods periods;
  private final List<Range> ranges;
  private final int lag;
  private final Population population;
  private final boolean[] starts;

  /** Draws go by name, so that the order of rows changes nothing. */
  private final int[] byName;

  Replay(Network network, Periods periods, List<Range> ranges, int lag) {
    this.network = network;
    this.periods = periods;
    this.ranges = ranges;
    this.lag = Math.max(1, lag);
    population = Population.of(network, 0);
    starts = new boolean[network.size()];
    for (int[] component : network.components()) {
      int first = IntStream.of(component).map(periods::of).min().orElseThrow();
      for (int person : component) {
        starts[person] =
            periods.of(person) != Periods.NEVER && periods.of(person) - first < this.lag;
      }
    }
    byName =
        IntStream.range(0, network.size())
            .boxed()
            .sorted(Comparator.comparing(network::name))
            .mapToInt(person -> person)
            .toArray();
  }

  Fit fit() {
    long affordable =
        WORK / (10L * network.size() + network.ties()) / FEWEST_WORLDS * FEWEST_WORLDS;
    int worlds = (int) Math.max(FEWEST_WORLDS, Math.min(MOST_WORLDS, affordable));
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> curves = IntStream.range(0, worlds).mapToObj(world -> curve(random)).toList();
    int[] observed = periods.curve();
    return new Fit(
        (int) IntStream.of(byName).filter(person -> starts[person]).count(),
        worlds,
        IntStream.range(0, periods.count())
            .mapToObj(
                period -> {
                  int[] all = curves.stream().mapToInt(curve -> curve[period]).sorted().toArray();
                  return new Fit.Step(
                      period + 1,
                      observed[period],
                      all[worlds / 20],
                      all[worlds / 2],
                      all[worlds - 1 - worlds / 20]);
                })
            .toList());
  }

  /** How many have adopted by each period in one world. */
  private int[] curve(SplittableRandom random) {
    long[] lacking = new long[network.size()];
    Calendar due = new Calendar();
    for (int person : byName) {
      Range range = ranges.get(person);
      double alpha = range.high() - (range.high() - range.low()) * random.nextDouble();
      lacking[person] =
          starts[person] ? 0 : Population.strengthNeeded(alpha, population.heard(person));
      if (lacking[person] == 0) {
        due.add(person, starts[person] ? periods.of(person) : lag);
      }
    }
    Adjacency audience = network.audience();
    int[] curve = new int[periods.count()];
    int adopters = 0;
    for (int period = 0; period < curve.length; period++) {
      for (int person = due.first[period]; person != NOBODY; person = due.next[person]) {
        adopters++;
        for (int slot = audience.begin(person); slot < audience.end(person); slot++) {
          int hearer = audience.person(slot);
          if (lacking[hearer] > 0) {
            lacking[hearer] -= audience.strength(slot);
            if (lacking[hearer] <= 0) {
              due.add(hearer, period + lag);
            }
          }
        }
      }
      curve[period] = adopters;
    }
    return curve;
  }

  /** For each period, a linked list of those who adopt in it. */
  private final class Calendar {
    final int[] first = new int[periods.count()];
    final int[] next = new int[network.size()];

    Calendar() {
      Arrays.fill(first, NOBODY);
    }

    void add(int person, int period) {
      if (period < first.length) {
        next[person] = first[period];
        first[period] = person;
      }
    }
  }
}
