package org.stableinfluence.format;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stableinfluence.format.text.Names;

/** Finds a network's people by names that come from another file. */
final class PersonIndex {
  static final int NOBODY = -1;
  static final int SEVERAL = -2;

  private final List<String> names;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  PersonIndex(List<String> names) {
    this.names = names;
    for (int person = 0; person < names.size(); person++) {
      exact.merge(Names.tidy(names.get(person)), person, (one, other) -> SEVERAL);
    }
  }

  boolean knows(String name) {
    return exact.containsKey(name);
  }

  /** How many of the names are found. */
  long hits(List<String> others) {
    return others.stream().filter(name -> exact.containsKey(name) || alike(name) >= 0).count();
  }

  /**
   * The person for each name. One that differs only in capitals or zeros is taken, and added to
   * {@code respelled}, unless that person is also named exactly.
   */
  int[] match(List<String> others, List<String> respelled) {
    int[] people = others.stream().mapToInt(name -> exact.getOrDefault(name, NOBODY)).toArray();
    BitSet taken = new BitSet();
    for (int person : people) {
      if (person >= 0) {
        taken.set(person);
      }
    }
    for (int row = 0; row < people.length; row++) {
      int person = people[row] == NOBODY ? alike(others.get(row)) : NOBODY;
      if (person >= 0 && !taken.get(person)) {
        people[row] = person;
        respelled.add(others.get(row));
      }
    }
    return people;
  }

  private int alike(String name) {
    if (loose.isEmpty()) {
      for (int person = 0; person < names.size(); person++) {
        loose.merge(Names.loose(names.get(person)), person, (one, other) -> SEVERAL);
      }
    }
    return loose.getOrDefault(Names.loose(name), NOBODY);
  }
}
