package org.stableinfluence.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds connected components, however the ties are stored. Internal to the engine. */
public final class Components {
  /** Lists those tied to a person, in either direction. */
  public interface Contacts {
    void forEach(int person, IntConsumer action);
  }

  private Components() {}

  /** The groups with no tie between them among the people kept, each in rising order. */
  public static List<int[]> among(int size, IntPredicate kept, Contacts contacts) {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[size];
    int[] queue = new int[size];
    int[] count = {0};
    IntConsumer reach =
        person -> {
          if (!seen[person] && kept.test(person)) {
            seen[person] = true;
            queue[count[0]++] = person;
          }
        };
    for (int root = 0; root < size; root++) {
      count[0] = 0;
      reach.accept(root);
      for (int head = 0; head < count[0]; head++) {
        contacts.forEach(queue[head], reach);
      }
      if (count[0] > 0) {
        Arrays.sort(queue, 0, count[0]);
        components.add(Arrays.copyOf(queue, count[0]));
      }
    }
    return components;
  }
}
