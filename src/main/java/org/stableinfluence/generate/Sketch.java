package org.stableinfluence.generate;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;

/** A network being generated. People are named p1, p2... in the order in which they are placed. */
final class Sketch {
  private static final int MAX_PEOPLE = 10_000;
  private static final int MAX_TIES = 100_000;

  private record Person(Layout.Position position, double alpha, double cost) {}

  private final NetworkBuilder builder;
  private final List<Person> people = new ArrayList<>();
  private int ties;

  Sketch(boolean weighted) {
    builder = new NetworkBuilder(Direction.IGNORE, weighted);
  }

  /** The radius at which so many people stand one spacing apart on a circle. */
  static double radiusFor(int people) {
    return people < 2 ? 0 : Layout.SPACING / (2 * Math.sin(Math.PI / people));
  }

  int place(Layout.Position position) {
    return place(position, Population.DEFAULT_ALPHA, 1);
  }

  int place(Layout.Position position, double alpha, double cost) {
    refuseAbove(MAX_PEOPLE, people.size() + 1);
    people.add(new Person(position, alpha, cost));
    return builder.addPerson("p" + people.size());
  }

  void tie(int one, int other) {
    tie(one, other, 1);
  }

  void tie(int one, int other, double weight) {
    refuseAbove(MAX_TIES, ++ties);
    builder.addEdge(one, other, weight);
  }

  private static void refuseAbove(int limit, int amount) {
    if (amount > limit) {
      throw new BadInputException(
          "A generated network can have at most 10,000 people and 100,000 ties. Give a smaller size or count.");
    }
  }

  Generated finish(Recipe recipe) {
    Network network = builder.build();
    Population population =
        Population.of(network, person -> people.get(person).alpha())
            .withCost(person -> people.get(person).cost());
    Layout layout =
        recipe.family() == Family.KARATE
            ? Layout.forceDirected(network)
            : new Layout(people.stream().map(Person::position).toList());
    return new Generated(recipe, population, layout, Structure.of(network));
  }
}
