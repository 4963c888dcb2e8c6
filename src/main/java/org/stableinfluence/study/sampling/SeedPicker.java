package org.stableinfluence.study.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;

/**
 * Spends an allowance without optimizing. It starts from those locked in, and takes people in some
 * order, passing over any who are not eligible, are locked out or cost more than is left, in all or
 * in their group.
 */
public final class SeedPicker {
  /** How often everyone is asked to name a contact before the rest of the money is left unspent. */
  private static final int NOMINATION_ROUNDS = 20;

  private final Question question;
  private final Population population;
  private final Group candidates;
  private final double allowance;

  /** For each group with a budget of its own, or one infinite amount for everyone. */
  private final double[] allowances;

  private final double cheapest;

  /** With the question's budgets to spend or, without any, what the plan costs. */
  public SeedPicker(Question question, Group plan) {
    this(
        question,
        question.spendsBudget()
            ? question.spendable()
            : withSlack(question, question.addedCost(plan)),
        question.spendableByGroup());
  }

  private SeedPicker(Question question, double allowance, double[] allowances) {
    this.question = question;
    this.allowance = allowance;
    this.allowances = allowances;
    population = question.population();
    candidates = question.candidates();
    cheapest = candidates.stream().mapToDouble(population::cost).min().orElse(0);
  }

  /** With another amount beyond the locks: for each group, if groups have budgets. */
  public SeedPicker spending(double amount) {
    double[] each = allowances.clone();
    if (!question.hasGroupBudgets()) {
      return new SeedPicker(question, withSlack(question, amount), each);
    }
    Arrays.fill(each, withSlack(question, amount));
    return new SeedPicker(question, Double.POSITIVE_INFINITY, each);
  }

  private static double withSlack(Question question, double amount) {
    return question.withLocks(Group.NOBODY, Group.NOBODY).spendable(amount);
  }

  public Group atRandomAmong(Group people, SplittableRandom random) {
    return pick(Arrays.stream(shuffled(population.size(), random)).filter(people::contains));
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

  public Group highest(double[] score, SplittableRandom random) {
    return pick(ranked(score, random));
  }

  /** The highest score first. Scores that are equal but for rounding are ordered at random. */
  public static IntStream ranked(double[] score, SplittableRandom random) {
    return Arrays.stream(shuffled(score.length, random))
        .boxed()
        .sorted(Comparator.comparingDouble(person -> (float) -score[person]))
        .mapToInt(person -> person);
  }

  public Group pick(IntStream order) {
    BitSet seeds = new BitSet();
    question.lockedIn().stream().forEach(seeds::set);
    double left = allowance;
    double[] leftInGroup = allowances.clone();
    long groupsWithMoney = Arrays.stream(leftInGroup).filter(money -> money >= cheapest).count();
    PrimitiveIterator.OfInt people = order.iterator();
    while (left >= cheapest && groupsWithMoney > 0 && people.hasNext()) {
      int person = people.nextInt();
      int group = leftInGroup.length == 1 ? 0 : population.groups().groupOf(person);
      double cost = population.cost(person);
      if (candidates.contains(person)
          && !seeds.get(person)
          && cost <= Math.min(left, leftInGroup[group])) {
        seeds.set(person);
        left -= cost;
        leftInGroup[group] -= cost;
        groupsWithMoney -= leftInGroup[group] < cheapest ? 1 : 0;
      }
    }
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
