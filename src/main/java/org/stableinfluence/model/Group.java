package org.stableinfluence.model;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of people, by number. */
public final class Group {
  public static final Group NOBODY = new Group(new BitSet());

  private final BitSet members;

  private Group(BitSet members) {
    this.members = members;
  }

  public static Group of(int... people) {
    return of(IntStream.of(people));
  }

  public static Group of(IntStream people) {
    return new Group(people.collect(BitSet::new, BitSet::set, BitSet::or));
  }

  /** Those of the people 0 to {@code size - 1} who pass the test. */
  public static Group where(int size, IntPredicate test) {
    return of(IntStream.range(0, size).filter(test));
  }

  public boolean contains(int person) {
    return members.get(person);
  }

  public boolean containsAll(Group other) {
    return other.minus(this).isEmpty();
  }

  public int size() {
    return members.cardinality();
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  /** The members in rising order. */
  public IntStream stream() {
    return members.stream();
  }

  public int[] toArray() {
    return stream().toArray();
  }

  public Group plus(Group other) {
    BitSet result = (BitSet) members.clone();
    result.or(other.members);
    return new Group(result);
  }

  public Group minus(Group other) {
    BitSet result = (BitSet) members.clone();
    result.andNot(other.members);
    return new Group(result);
  }

  /** The members among these people, numbered by their place in the array. */
  public Group restrictedTo(int[] people) {
    return where(people.length, place -> contains(people[place]));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Group group && members.equals(group.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }

  @Override
  public String toString() {
    return members.toString();
  }
}
