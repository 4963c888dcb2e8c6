package org.stableinfluence.study.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;

/**
 * Spends an allowance without optimizing. It starts from those locked in, and takes people in some
 * order, passing over any who are not eligible, are locked out or cost more than is left.
 */
public final class SeedPicker {
  /** How often everyone is asked to name a contact before the rest of the money is left unspent. */
  private static final int NOMINATION_ROUNDS = 20;

  private final Question question;
  private final Population population;
  private final Group candidates;
  private final double allowance;
  private final double cheapest;

  /** With the question's budget to spend or, without one, what the plan costs. */
  public SeedPicker(Question question, Group plan) {
    this.question = question;
    allowance =
        question.spendsBudget()
            ? question.spendable()
            : question.withLocks(Group.NOBODY, Group.NOBODY).spendable(question.addedCost(plan));
    population = question.population();
    candidates = question.candidates();
    cheapest = candidates.stream().mapToDouble(population::cost).min().orElse(0);
  }

  public Group atRandom(SplittableRandom random) {
    return pick(Arrays.stream(shuffled(population.size(), random)));
  }

  /** Each of a series of random people names one of their influencers at random. */
  public Group friendsOfRandomPeople(SplittableRandom random) {
    Adjacency ties = population.network().influencers();
    return pick(
        IntStream.range(0, NOMINATION_ROUNDS)
            .flatMap(round -> Arrays.stream(shuffled(population.size(), random)))
            .filter(person -> ties.degree(person) > 0)
            .map(person -> ties.person(random.nextInt(ties.begin(person), ties.end(person)))));
  }

  /** Scores that are equal but for rounding are ordered at random. */
  public Group highest(double[] score, SplittableRandom random) {
    return pick(
        Arrays.stream(shuffled(score.length, random))
            .boxed()
            .sorted(Comparator.comparingDouble(person -> (float) -score[person]))
            .mapToInt(person -> person));
  }

  private Group pick(IntStream order) {
    BitSet seeds = new BitSet();
    question.lockedIn().stream().forEach(seeds::set);
    double[] left = {allowance};
    order
        .takeWhile(person -> left[0] >= cheapest)
        .filter(person -> candidates.contains(person) && population.cost(person) <= left[0])
        .filter(person -> !seeds.get(person))
        .forEachOrdered(
            person -> {
              seeds.set(person);
              left[0] -= population.cost(person);
            });
    return Group.of(seeds.stream());
  }

  public static int[] shuffled(int size, SplittableRandom random) {
    int[] order = new int[size];
    for (int person = 0; person < size; person++) {
      int place = random.nextInt(person + 1);
      order[person] = order[place];
      order[place] = person;
    }
    return order;
  }
}
