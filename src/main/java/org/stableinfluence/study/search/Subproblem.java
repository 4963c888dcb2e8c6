package org.stableinfluence.study.search;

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
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Proposal;

/**
 * A question put to whole components of its network, with the people renumbered in order of name.
 * Whatever is computed on it is therefore the same for any order of the input's rows.
 */
public final class Subproblem {
  private final Question whole;
  private final int[] people;
  private final Question question;

  private Subproblem(Question whole, int[] members) {
    this.whole = whole;
    people = sorted(whole.population(), IntStream.of(members));
    question = whole.restrictedTo(people);
  }

  public static Subproblem everyone(Question question) {
    return new Subproblem(question, IntStream.range(0, question.population().size()).toArray());
  }

  /** Smallest first. Nobody's fate depends on the seeds in another component. */
  public static List<Subproblem> components(Question question) {
    return question.population().network().components().stream()
        .map(members -> new Subproblem(question, members))
        .sorted(
            Comparator.<Subproblem>comparingInt(part -> part.people.length)
                .thenComparing(part -> part.people[0], byName(question.population())))
        .toList();
  }

  public static int[] sorted(Population population, IntStream people) {
    return people.boxed().sorted(byName(population)).mapToInt(person -> person).toArray();
  }

  /** Namesakes are told apart by what else is known of them. */
  private static Comparator<Integer> byName(Population population) {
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

  public Question question() {
    return question;
  }

  public int size() {
    return people.length;
  }

  /** The person's number in the whole network. */
  public int outward(int person) {
    return people[person];
  }

  public Group outward(Group group) {
    return Group.of(group.stream().map(person -> people[person]));
  }

  /** Seeds for the question put to {@link #everyone}, as seeds for the question itself. */
  public Proposal outward(Proposal plan) {
    return new Proposal(plan.label(), whole, outward(plan.seeds()), plan.bound(), plan.draws());
  }

  public Group inward(Group group) {
    return group.restrictedTo(people);
  }
}
