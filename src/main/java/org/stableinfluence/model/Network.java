package org.stableinfluence.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** People and who influences whom. Immutable; made by {@link NetworkBuilder}. */
public final class Network {
  /** How many of the edges given did not become ties of their own, by reason. */
  public record Tidying(int selfLoops, int repeats, int zeroWeights) {}

  private final List<String> names;
  private final Adjacency influencers;
  private final Adjacency audience;
  private final boolean directed;
  private final boolean weighted;
  private final Tidying tidying;

  Network(
      List<String> names,
      Adjacency influencers,
      Adjacency audience,
      boolean directed,
      boolean weighted,
      Tidying tidying) {
    this.names = List.copyOf(names);
    this.influencers = influencers;
    this.audience = audience;
    this.directed = directed;
    this.weighted = weighted;
    this.tidying = tidying;
  }

  public int size() {
    return names.size();
  }

  public String name(int person) {
    return names.get(person);
  }

  public List<String> names() {
    return names;
  }

  /** The number of distinct pairs, ordered if the network is directed. */
  public int ties() {
    int slots = influencers.end(size() - 1);
    return directed ? slots : slots / 2;
  }

  /** For each person, those who influence them. */
  public Adjacency influencers() {
    return influencers;
  }

  /** For each person, those whom they influence. */
  public Adjacency audience() {
    return audience;
  }

  public boolean directed() {
    return directed;
  }

  public boolean weighted() {
    return weighted;
  }

  public Tidying tidying() {
    return tidying;
  }

  public boolean isIsolate(int person) {
    return influencers.degree(person) == 0 && audience.degree(person) == 0;
  }

  /** These people alone with the ties among them, numbered by their place in the array. */
  public Network restrictedTo(int[] people) {
    NetworkBuilder builder =
        new NetworkBuilder(directed ? Direction.FORWARD : Direction.IGNORE, weighted);
    Map<Integer, Integer> places = new HashMap<>();
    for (int person : people) {
      places.put(person, builder.addPerson(name(person)));
    }
    for (int from = 0; from < people.length; from++) {
      for (int slot = audience.begin(people[from]); slot < audience.end(people[from]); slot++) {
        int to = places.getOrDefault(audience.person(slot), -1);
        if (directed ? to >= 0 : to > from) {
          builder.addTie(from, to, audience.weight(slot));
        }
      }
    }
    return builder.build();
  }

  /** The parts with no tie between them in either direction, each in rising order of person. */
  public List<int[]> components() {
    List<Adjacency> sides = directed ? List.of(influencers, audience) : List.of(influencers);
    return Components.among(
        size(),
        person -> true,
        (person, action) -> {
          for (Adjacency side : sides) {
            for (int slot = side.begin(person); slot < side.end(person); slot++) {
              action.accept(side.person(slot));
            }
          }
        });
  }
}
