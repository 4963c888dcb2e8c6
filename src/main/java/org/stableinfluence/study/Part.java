package org.stableinfluence.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;

/**
 * A question put to whole components of its network, with the people renumbered in order of name.
 * Whatever is computed on a part is therefore the same for any order of the input's rows.
 */
final class Part {
  private final Question whole;
  private final int[] people;
  private final Question question;

  private Part(Question whole, int[] members) {
    this.whole = whole;
    Population population = whole.population();
    people = Arrays.stream(members).boxed().sorted(byName(population)).mapToInt(x -> x).toArray();
    Population renumbered =
        Population.of(renumbered(population.network()), person -> population.alpha(people[person]))
            .withCost(person -> population.cost(people[person]))
            .withEligible(inward(population.eligible()));
    question =
        new Question(
            renumbered,
            whole.subsidy(),
            whole.goal(),
            inward(whole.lockedIn()),
            inward(whole.lockedOut()));
  }

  static Part everyone(Question question) {
    return new Part(question, IntStream.range(0, question.population().size()).toArray());
  }

  /** Smallest first. Nobody's fate depends on the seeds in another component. */
  static List<Part> components(Question question) {
    return question.population().network().components().stream()
        .map(members -> new Part(question, members))
        .sorted(
            Comparator.<Part>comparingInt(part -> part.people.length)
                .thenComparing(part -> part.people[0], byName(question.population())))
        .toList();
  }

  /** Namesakes are told apart by what else is known of them. */
  static Comparator<Integer> byName(Population population) {
    Network network = population.network();
    return Comparator.<Integer, String>comparing(network::name)
        .thenComparingDouble(population::alpha)
        .thenComparingDouble(person -> population.cost(person))
        .thenComparing(person -> population.eligible().contains(person))
        .thenComparing(person -> contacts(network, network.influencers(), person))
        .thenComparing(person -> contacts(network, network.audience(), person));
  }

  /** Visits everyone in order of name, with a key for JSON: the name, or "name (2)" if taken. */
  static void forEachByKey(Population population, ObjIntConsumer<String> visitor) {
    Set<String> names = new HashSet<>(population.network().names());
    Map<String, Integer> uses = new HashMap<>();
    for (int person :
        IntStream.range(0, population.size()).boxed().sorted(byName(population)).toList()) {
      String name = population.network().name(person);
      String key = name;
      if (uses.merge(name, 1, Integer::sum) > 1) {
        key = name + " (" + uses.get(name) + ")";
        while (!names.add(key)) {
          key = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
        }
      }
      visitor.accept(key, person);
    }
  }

  private static String contacts(Network network, Adjacency ties, int person) {
    return IntStream.range(ties.begin(person), ties.end(person))
        .mapToObj(slot -> network.name(ties.person(slot)) + ties.weight(slot))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private Network renumbered(Network network) {
    NetworkBuilder builder = builderLike(network);
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int person : people) {
      numbers.put(person, builder.addPerson(network.name(person)));
    }
    Adjacency ties = network.audience();
    for (int index = 0; index < people.length; index++) {
      for (int slot = ties.begin(people[index]); slot < ties.end(people[index]); slot++) {
        int other = numbers.getOrDefault(ties.person(slot), -1);
        if (network.directed() || index < other) {
          builder.addEdge(index, other, ties.weight(slot));
        }
      }
    }
    return builder.build();
  }

  /** An empty builder in which an edge runs from the influencer, if the network has direction. */
  static NetworkBuilder builderLike(Network network) {
    return new NetworkBuilder(
        network.directed() ? Direction.FORWARD : Direction.IGNORE, network.weighted());
  }

  Question question() {
    return question;
  }

  int size() {
    return people.length;
  }

  /** The person's number in the whole network. */
  int outward(int person) {
    return people[person];
  }

  Group outward(Group group) {
    return Group.of(group.stream().map(person -> people[person]));
  }

  /** Seeds for the question put to {@link #everyone}, as seeds for the question itself. */
  Proposal outward(Proposal plan) {
    return new Proposal(plan.label(), whole, outward(plan.seeds()), plan.bound());
  }

  Group inward(Group group) {
    return Group.where(people.length, person -> group.contains(people[person]));
  }
}
