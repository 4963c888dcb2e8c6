package org.stableinfluence.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

/**
 * Plain greedy: again and again, add the seed who adds the most long-term adoption. Everyone is
 * tried in every round, which is affordable because a trial follows only those who are green thanks
 * to the extra seed. For two-way ties of equal weight.
 */
final class Greedy {
  private final Adjacency ties;
  private final Subsidy subsidy;
  private final Trajectory base;

  /** By step, in the run without the extra seed: who is green, and how many contacts they lack. */
  private final boolean[][] green;

  private final int[][] lacking;
  private final int[] extraContacts;
  private final int[] found;

  private Greedy(Population population, Subsidy subsidy, Group seeds) {
    int size = population.size();
    this.subsidy = subsidy;
    ties = population.network().audience();
    base = Simulator.run(population, subsidy, seeds);
    green = new boolean[base.steps()][];
    lacking = new int[base.steps()][];
    extraContacts = new int[size];
    found = new int[size];
    boolean[] colour = new boolean[size];
    int[] lack = new int[size];
    Arrays.setAll(lack, person -> (int) population.needed(person));
    for (int step = 0; step < base.steps(); step++) {
      for (int person : base.changesAt(step).toArray()) {
        colour[person] = !colour[person];
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          lack[ties.person(slot)] += colour[person] ? -1 : 1;
        }
      }
      green[step] = colour.clone();
      lacking[step] = lack.clone();
    }
  }

  /** The seeds in the order chosen. Of equal gains, the earlier in the preference wins. */
  static List<Integer> choose(
      Population population, Subsidy subsidy, int count, List<Integer> preference) {
    List<Integer> left = new ArrayList<>(preference);
    List<Integer> chosen = new ArrayList<>();
    Group seeds = Group.NOBODY;
    Greedy round = new Greedy(population, subsidy, seeds);
    while (chosen.size() < count) {
      int best = 0;
      double most = -1;
      for (int index = 0; index < left.size(); index++) {
        double gain = round.gain(left.get(index));
        if (gain > most) {
          most = gain;
          best = index;
        }
      }
      double expected = round.base.longTermAdoption() + most;
      seeds = seeds.plus(Group.of(left.get(best)));
      chosen.add(left.remove(best));
      round = new Greedy(population, subsidy, seeds);
      if (round.base.longTermAdoption() != expected) {
        throw new IllegalStateException("A greedy gain failed its replay.");
      }
    }
    return chosen;
  }

  private double gain(int seed) {
    int step = base.subsidizedSteps() - 1;
    int[] now = subsidy.isTemporary() ? grown(seed, step) : held(seed, step);
    int[] before = {};
    for (; now.length > 0; step++) {
      int[] next = following(now, step, -1);
      if (step > base.cycleStart() && Arrays.equals(next, before)) {
        return (now.length + next.length) / 2.0;
      }
      before = now;
      now = next;
    }
    return 0;
  }

  /** The extra adopters at the last step of a fixed duration. */
  private int[] held(int seed, int last) {
    int[] extra = {};
    for (int step = -1; step < last; step++) {
      extra = following(extra, step, seed);
    }
    return extra;
  }

  /** The extra adopters once adoption has stopped growing. */
  private int[] grown(int seed, int last) {
    int count = 0;
    if (!green[last][seed]) {
      found[count++] = seed;
    }
    for (int head = 0; head < count; head++) {
      count = tell(found[head], last, last, seed, count);
    }
    int[] extra = sorted(count);
    forget(extra);
    return extra;
  }

  /** The extra adopters one step later, with a seed who is still held, or -1. */
  private int[] following(int[] extra, int step, int seed) {
    int count = 0;
    if (seed >= 0 && !green[kept(step + 1)][seed]) {
      found[count++] = seed;
    }
    for (int person : extra) {
      count = tell(person, kept(step), kept(step + 1), seed, count);
    }
    forget(extra);
    return sorted(count);
  }

  /** Adds to {@code found} those whom this extra adopter tips, and returns the new count. */
  private int tell(int person, int step, int nextStep, int seed, int count) {
    int total = count;
    for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
      int other = ties.person(slot);
      extraContacts[other]++;
      if (extraContacts[other] == lacking[step][other]
          && !green[nextStep][other]
          && other != seed) {
        found[total++] = other;
      }
    }
    return total;
  }

  private void forget(int[] extra) {
    for (int person : extra) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        extraContacts[ties.person(slot)] = 0;
      }
    }
  }

  private int[] sorted(int count) {
    int[] people = Arrays.copyOf(found, count);
    Arrays.sort(people);
    return people;
  }

  private int kept(int step) {
    return step < base.steps()
        ? step
        : base.cycleStart() + (step - base.cycleStart()) % base.period();
  }
}
