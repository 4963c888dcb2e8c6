package org.stableinfluence.figure;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

final class Scenes {
  private Scenes() {}

  static Scene of(Population population, Subsidy subsidy, int... seeds) {
    return new Scene(
        Outcome.of(population, subsidy, Group.of(seeds)),
        Optional.empty(),
        Group.NOBODY,
        Group.NOBODY);
  }

  /** Each person is tied to the next. */
  static Population path(int size, Direction direction, double alpha, IntFunction<String> name) {
    NetworkBuilder builder = new NetworkBuilder(direction, false);
    for (int person = 0; person < size; person++) {
      builder.addPerson(name.apply(person));
      if (person > 0) {
        builder.addEdge(person - 1, person);
      }
    }
    return Population.of(builder.build(), alpha);
  }

  static Scene random(long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(30);
    NetworkBuilder builder = new NetworkBuilder(Direction.values()[random.nextInt(3)], true);
    for (int person = 0; person < size; person++) {
      builder.addPerson("Respondent " + "x".repeat(random.nextInt(12)) + person);
    }
    for (int edge = random.nextInt(2 * size); edge > 0; edge--) {
      builder.addEdge(random.nextInt(size), random.nextInt(size), 1 + random.nextInt(3));
    }
    Population population = Population.of(builder.build(), person -> 1.1 * random.nextDouble());
    Subsidy subsidy = new Subsidy(OptionalInt.of(1 + random.nextInt(4)));
    Group seeds = Group.where(size, person -> random.nextInt(4) == 0);
    return new Scene(
        Outcome.of(population, subsidy, seeds),
        Optional.of(random.doubles(size).boxed().toList()),
        Group.of(seeds.stream().limit(1)),
        Group.where(size, person -> person == 0 && !seeds.contains(0)));
  }
}
