package org.stableinfluence.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each person's village, school or other group. Groups are numbered in the order of their names, so
 * not by the order of the rows. Immutable.
 */
public final class Grouping {
  public static final Grouping NONE = of(List.of());

  private final List<String> names;
  private final int[] groups;

  private Grouping(List<String> names, int[] groups) {
    this.names = names;
    this.groups = groups;
  }

  /** From the name of each person's group. */
  public static Grouping of(List<String> labels) {
    List<String> names = labels.stream().distinct().sorted().toList();
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> numbers.put(name, numbers.size()));
    return new Grouping(
        names, labels.stream().mapToInt(label -> numbers.getOrDefault(label, 0)).toArray());
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  /** The name of each group. */
  public List<String> names() {
    return names;
  }

  /** The name of each person's group, as {@link #of} takes them. */
  public List<String> labels() {
    return Arrays.stream(groups).mapToObj(names::get).toList();
  }

  /** The number of the person's group; 0 for everyone when there are no groups. */
  public int groupOf(int person) {
    return isEmpty() ? 0 : groups[person];
  }

  public Group members(int group) {
    return Group.where(groups.length, person -> groups[person] == group);
  }

  /** For these people alone, numbered by their place in the array. */
  public Grouping restrictedTo(int[] people) {
    return isEmpty()
        ? this
        : of(IntStream.of(people).mapToObj(person -> names.get(groups[person])).toList());
  }

  int people() {
    return groups.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grouping grouping
        && names.equals(grouping.names)
        && Arrays.equals(groups, grouping.groups);
  }

  @Override
  public int hashCode() {
    return 31 * names.hashCode() + Arrays.hashCode(groups);
  }
}
