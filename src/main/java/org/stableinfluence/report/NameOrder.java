package org.stableinfluence.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/** People in an order that does not depend on that of the rows. Internal. */
public final class NameOrder {
  private NameOrder() {}

  public static int[] sorted(Population population, IntStream people) {
    return people.boxed().sorted(of(population)).mapToInt(person -> person).toArray();
  }

  /** Namesakes are told apart by what else is known of them. */
  public static Comparator<Integer> of(Population population) {
    Network network = population.network();
    return Comparator.<Integer, String>comparing(network::name)
        .thenComparingDouble(population::alpha)
        .thenComparingDouble(person -> population.cost(person))
        .thenComparing(person -> population.eligible().contains(person))
        .thenComparing(person -> contacts(network, network.influencers(), person))
        .thenComparing(person -> contacts(network, network.audience(), person));
  }

  /** Visits everyone in order of name, with a key for JSON: the name, or "name (2)" if taken. */
  public static void forEachByKey(Population population, ObjIntConsumer<String> visitor) {
    Set<String> names = new HashSet<>(population.network().names());
    Map<String, Integer> uses = new HashMap<>();
    for (int person : sorted(population, IntStream.range(0, population.size()))) {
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
}
