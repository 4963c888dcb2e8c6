package org.stableinfluence.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;

/**
 * Splits off holdout groups one at a time: grows one around the least connected person left, trims
 * it until no member can go, then turns it green and lets adoption spread. The work for a group is
 * about that of its own ties.
 */
final class HoldoutSearch {
  private final Population population;
  private final Adjacency influencers;
  private final Adjacency audience;

  /** The brown strength among convertible influencers that keeps each person brown. */
  private final long[] resistance;

  private final Huddle left;
  private final Huddle group;
  private final int[] departed;

  /** Members of the group without whom nothing of it is left. */
  private final boolean[] essential;

  /** A set of brown people, with the strength that each person hears from it. */
  private final class Huddle {
    final boolean[] member = new boolean[population.size()];
    final long[] heard = new long[population.size()];
    int size;

    void set(int person, boolean joins) {
      member[person] = joins;
      size += joins ? 1 : -1;
      for (int slot = audience.begin(person); slot < audience.end(person); slot++) {
        heard[audience.person(slot)] += joins ? audience.strength(slot) : -audience.strength(slot);
      }
    }

    boolean wavers(int person) {
      return member[person] && heard[person] < resistance[person];
    }

    /**
     * Removes a member and all who then adopt, into {@code departed}; stops at an essential one.
     */
    int release(int person) {
      int count = 0;
      departed[count++] = person;
      set(person, false);
      for (int head = 0; head < count; head++) {
        int source = departed[head];
        for (int slot = audience.begin(source); slot < audience.end(source); slot++) {
          int listener = audience.person(slot);
          if (wavers(listener)) {
            departed[count++] = listener;
            set(listener, false);
            if (essential[listener]) {
              return count;
            }
          }
        }
      }
      return count;
    }
  }

  HoldoutSearch(Outcome outcome) {
    population = outcome.population();
    influencers = population.network().influencers();
    audience = population.network().audience();
    resistance = new long[population.size()];
    departed = new int[population.size()];
    essential = new boolean[population.size()];
    left = new Huddle();
    group = new Huddle();
    outcome.convertible().stream().forEach(person -> left.set(person, true));
    Arrays.setAll(resistance, person -> left.heard[person] - population.needed(person) + 1);
    for (int person = 0; person < population.size(); person++) {
      if (left.wavers(person)
          || (left.member[person] && outcome.trajectory().lasting().contains(person))) {
        left.release(person);
      }
    }
  }

  List<Group> groups() {
    Comparator<Integer> byDegree =
        Comparator.<Integer>comparingInt(influencers::degree)
            .thenComparing(population.network()::name);
    List<Group> groups = new ArrayList<>();
    for (int start : IntStream.range(0, population.size()).boxed().sorted(byDegree).toList()) {
      while (left.member[start]) {
        List<Integer> members = grow(start, byDegree);
        members.sort(byDegree.reversed());
        int[] trimmed = trim(members);
        groups.add(Group.of(trimmed));
        for (int person : trimmed) {
          essential[person] = false;
          group.set(person, false);
        }
        for (int person : trimmed) {
          if (left.member[person]) {
            left.release(person);
          }
        }
      }
    }
    return groups;
  }

  /** Adds each member's influencers, those nearest to holding out first, until none wavers. */
  private List<Integer> grow(int start, Comparator<Integer> byDegree) {
    List<Integer> members = new ArrayList<>(List.of(start));
    group.set(start, true);
    Comparator<Integer> nearest =
        Comparator.<Integer>comparingLong(other -> resistance[other] - group.heard[other])
            .thenComparing(byDegree);
    for (int head = 0; head < members.size(); head++) {
      int person = members.get(head);
      List<Integer> choices =
          IntStream.range(influencers.begin(person), influencers.end(person))
              .map(influencers::person)
              .filter(other -> left.member[other] && !group.member[other])
              .boxed()
              .sorted(nearest)
              .toList();
      for (int next = 0; group.wavers(person); next++) {
        group.set(choices.get(next), true);
        members.add(choices.get(next));
      }
    }
    return members;
  }

  private int[] trim(List<Integer> members) {
    for (int person : members) {
      if (group.member[person]) {
        int count = group.release(person);
        if (group.size == 0 || essential[departed[count - 1]]) {
          essential[person] = true;
          Arrays.stream(departed, 0, count).forEach(back -> group.set(back, true));
        }
      }
    }
    return members.stream()
        .mapToInt(person -> person)
        .filter(person -> group.member[person])
        .toArray();
  }
}
