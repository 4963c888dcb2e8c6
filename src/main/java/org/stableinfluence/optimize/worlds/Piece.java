package org.stableinfluence.optimize.worlds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.engine.Wiring;
import org.stableinfluence.worlds.engine.Worlds;

/** A question in the numbers of its wiring. Nothing modifies the arrays. */
final class Piece {
  final Question question;
  final Worlds worlds;
  final Wiring wiring;
  final Aim aim;
  final boolean spends;
  final double[] cost;
  final int[] group;

  /** What each group may spend beyond its locks, and lastly all together. */
  final double[] caps;

  final int[] locked;

  /** Those who cost nothing. They are seeds during the search, and let go afterwards if idle. */
  final int[] free;

  /** The people among whom the search chooses, by falling audience. */
  final int[] open;

  final boolean[] isOpen;
  final double meanCost;
  final double leastCost;

  /** The least cost if all the others are multiples of it, and otherwise 0. */
  final double unitCost;

  Piece(Question question, Worlds worlds) {
    this.question = question;
    this.worlds = worlds;
    wiring = worlds.wiring;
    aim = question.goal().aim();
    spends = question.spendsBudget();
    Population population = question.population();
    double[] byGroup = question.spendableByGroup();
    cost = IntStream.of(wiring.origin).mapToDouble(population::cost).toArray();
    group =
        IntStream.of(wiring.origin)
            .map(person -> byGroup.length == 1 ? 0 : population.groups().groupOf(person))
            .toArray();
    caps = Arrays.copyOf(byGroup, byGroup.length + 1);
    caps[byGroup.length] = Math.min(question.spendable(), Arrays.stream(byGroup).sum());
    locked = wiring.inward(question.lockedIn());
    int[] unlocked = wiring.inward(question.candidates().minus(question.lockedIn()));
    free = IntStream.of(unlocked).filter(person -> cost[person] == 0).toArray();
    Purse empty = new Purse(this, Double.POSITIVE_INFINITY);
    open =
        IntStream.of(unlocked)
            .filter(person -> cost[person] > 0 && empty.affords(person))
            .boxed()
            .sorted(Comparator.comparingInt(person -> -wiring.degree(person)))
            .mapToInt(person -> person)
            .toArray();
    isOpen = new boolean[wiring.size];
    IntStream.of(open).forEach(person -> isOpen[person] = true);
    meanCost = IntStream.of(open).mapToDouble(person -> cost[person]).average().orElse(1);
    leastCost = IntStream.of(open).mapToDouble(person -> cost[person]).min().orElse(1);
    unitCost = IntStream.of(open).allMatch(person -> cost[person] % leastCost == 0) ? leastCost : 0;
  }

  double cost(int[] seeds) {
    return IntStream.of(seeds).mapToDouble(person -> cost[person]).sorted().sum();
  }

  /** The open people, those with the largest audience for their cost first. */
  int[] openByMerit() {
    return IntStream.of(open)
        .boxed()
        .sorted(Comparator.comparingDouble(person -> cost[person] / (wiring.degree(person) + 1)))
        .mapToInt(person -> person)
        .toArray();
  }

  /** Goes down a list, taking each person whom the purse still affords. */
  int[] firstAffordable(int[] people, Purse purse) {
    IntStream.Builder seeds = IntStream.builder();
    for (int person : people) {
      if (purse.affords(person)) {
        purse.add(person);
        seeds.add(person);
      }
    }
    return seeds.build().toArray();
  }

  int[] onlyOpen(int[] people) {
    return IntStream.of(people).filter(person -> isOpen[person]).toArray();
  }

  /** In the population's numbers, with those locked in. */
  Group outward(int[] seeds) {
    return wiring.outward(seeds).plus(question.lockedIn());
  }

  static int[] joined(int[] one, int[] other) {
    return IntStream.concat(IntStream.of(one), IntStream.of(other)).toArray();
  }
}
