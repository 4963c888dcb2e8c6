package org.stableinfluence.testing;

import java.util.OptionalInt;
import java.util.Random;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;

/** Random small cases that between them use every option of the model. */
public final class TinyCases {
  private static final double[] ALPHAS = {
    0, 0.2, 0.3, 1 / 3.0, 0.5, 0.5, 0.6, 2 / 3.0, 0.75, 1, 1.5
  };
  private static final double[] WEIGHTS = {0, 0.1, 0.5, 1, 2, 3};
  private static final double[] COSTS = {0, 0.5, 1, 1, 2, 2.25, Math.PI};

  private TinyCases() {}

  public static Network network(Random random, int size, Direction direction, boolean weighted) {
    NetworkBuilder builder = new NetworkBuilder(direction, weighted);
    for (int person = 0; person < size; person++) {
      builder.addPerson("p" + person);
    }
    for (int edges = size / 2 + random.nextInt(3 * size); edges > 0; edges--) {
      builder.addEdge(
          random.nextInt(size), random.nextInt(size), weighted ? pick(random, WEIGHTS) : 1);
    }
    return builder.build();
  }

  /** Random thresholds, costs and eligibility on a given network. */
  public static Population population(Random random, Network network) {
    Population population =
        random.nextBoolean()
            ? Population.of(network, ALPHAS[1 + random.nextInt(ALPHAS.length - 2)])
            : Population.of(network, person -> pick(random, ALPHAS));
    if (random.nextInt(3) == 0) {
      population = population.withCost(person -> pick(random, COSTS));
    }
    return random.nextInt(4) == 0
        ? population.withEligible(Group.where(network.size(), person -> random.nextInt(4) > 0))
        : population;
  }

  public static Population population(Random random, int maxSize) {
    Direction direction = random.nextInt(3) == 0 ? Direction.FORWARD : Direction.IGNORE;
    int size = Math.max(1 + random.nextInt(maxSize), 1 + random.nextInt(maxSize));
    return population(random, network(random, size, direction, random.nextInt(3) == 0));
  }

  public static Subsidy subsidy(Random random) {
    return random.nextBoolean() ? Subsidy.TEMPORARY : Subsidy.lasting(1 + random.nextInt(4));
  }

  /** Any of the four problems, sometimes with a deadline or locks. It may have no answer. */
  public static Question question(Random random, int maxSize) {
    Population population = population(random, maxSize);
    Goal goal =
        switch (random.nextInt(5)) {
          case 0, 1 -> Goal.CONVERT_EVERYONE;
          case 2 -> new Goal.ConvertEveryone(OptionalInt.of(random.nextInt(5)));
          default -> new Goal.SpendBudget(random.nextInt(maxSize + 1) / 2.0);
        };
    Question question = new Question(population, subsidy(random), goal);
    if (random.nextInt(5) > 0) {
      return question;
    }
    Group in = Group.of(population.eligible().stream().filter(person -> random.nextInt(8) == 0));
    Group out = Group.where(population.size(), person -> random.nextInt(6) == 0);
    return question.withLocks(in, out.minus(in));
  }

  private static double pick(Random random, double[] values) {
    return values[random.nextInt(values.length)];
  }
}
