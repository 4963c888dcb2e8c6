package org.stableinfluence.model;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A network with each person's threshold, cost of subsidy and eligibility. Immutable. */
public final class Population {
  /** The threshold of those who were given none. */
  public static final double DEFAULT_ALPHA = 0.5;

  /** Slack in comparing a share with a threshold, or a cost with a budget. */
  public static final double TOLERANCE = 1e-9;

  /** Sums of costs up to this size cannot overflow. */
  private static final double MAX_COST = 1e100;

  private final Network network;
  private final double[] alpha;
  private final long[] needed;
  private final double[] cost;
  private final Group eligible;

  private Population(
      Network network, double[] alpha, long[] needed, double[] cost, Group eligible) {
    this.network = network;
    this.alpha = alpha;
    this.needed = needed;
    this.cost = cost;
    this.eligible = eligible;
  }

  /** Everyone has the same threshold, costs 1 and is eligible. */
  public static Population of(Network network, double alpha) {
    return of(network, person -> alpha);
  }

  /** Everyone has their own threshold, costs 1 and is eligible. */
  public static Population of(Network network, IntToDoubleFunction alpha) {
    int size = network.size();
    double[] ones = IntStream.range(0, size).mapToDouble(person -> 1).toArray();
    return new Population(network, ones, new long[0], ones, Group.where(size, person -> true))
        .withAlpha(alpha);
  }

  public Population withAlpha(IntToDoubleFunction alphaOf) {
    double[] values = IntStream.range(0, size()).mapToDouble(alphaOf).toArray();
    long[] needs = new long[size()];
    for (int person = 0; person < size(); person++) {
      if (!(values[person] >= 0)) {
        throw new BadInputException(
            "The threshold (alpha) of \"%s\" is %s. Give a share from 0 to 1, or more than 1 for someone who never adopts unaided."
                .formatted(network.name(person), Numbers.plain(values[person])));
      }
      needs[person] = strengthNeeded(values[person], heard(person));
    }
    return new Population(network, values, needs, cost, eligible);
  }

  public Population withCost(IntToDoubleFunction costOf) {
    double[] values = IntStream.range(0, size()).mapToDouble(costOf).toArray();
    for (int person = 0; person < size(); person++) {
      if (!(values[person] >= 0 && values[person] <= MAX_COST)) {
        throw new BadInputException(
            "The cost of \"%s\" is %s. Give an ordinary number, 0 or more."
                .formatted(network.name(person), Numbers.plain(values[person])));
      }
    }
    return new Population(network, alpha, needed, values, eligible);
  }

  public Population withEligible(Group people) {
    return new Population(network, alpha, needed, cost, people);
  }

  private static long strengthNeeded(double alpha, long heard) {
    if (alpha == 0) {
      return 0;
    }
    double share = alpha - TOLERANCE;
    if (share > 1 || heard == 0) {
      return heard + 1;
    }
    long needed = Math.max(1, (long) Math.ceil(share * (double) heard) - 1);
    while ((double) needed / (double) heard < share) {
      needed++;
    }
    return needed;
  }

  public Network network() {
    return network;
  }

  public int size() {
    return network.size();
  }

  public double alpha(int person) {
    return alpha[person];
  }

  /** Whether the threshold is above 1, so that the person is green only while subsidized. */
  public boolean isIntransigent(int person) {
    return alpha[person] - TOLERANCE > 1;
  }

  /**
   * The {@link Adjacency#strength} of green influencers at which the person adopts unaided: without
   * weights, a number of contacts. It is more than {@link #heard} for one who never does.
   */
  public long needed(int person) {
    return needed[person];
  }

  /** The strength of all the person's influencers together. */
  public long heard(int person) {
    Adjacency influencers = network.influencers();
    if (!network.weighted()) {
      return influencers.degree(person);
    }
    long sum = 0;
    for (int slot = influencers.begin(person); slot < influencers.end(person); slot++) {
      sum += influencers.strength(slot);
    }
    return sum;
  }

  public double cost(int person) {
    return cost[person];
  }

  public double cost(Group people) {
    return people.stream().mapToDouble(this::cost).sorted().sum();
  }

  /** Whether every eligible person costs 1, so that a cost is a number of seeds. */
  public boolean hasUnitCosts() {
    return eligible.stream().allMatch(person -> cost[person] == 1);
  }

  public Group eligible() {
    return eligible;
  }
}
