package org.stableinfluence.worlds.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/**
 * A network renumbered so that nothing depends on the order of the rows: component by component,
 * and in each by falling audience. Hot loops read the arrays directly; nothing modifies them.
 */
public final class Wiring {
  /** Smaller components are run together, to spread the fixed cost of a run. */
  private static final int SMALLEST_BLOCK = 24;

  /** Weights are tried as multiples of one part in this many, which covers most that are typed. */
  private static final double WEIGHT_GRID = 3000;

  public final int size;

  /** Each person's number in the population. */
  public final int[] origin;

  /** The audience of {@code p} is {@code listener[begin[p]]} up to {@code begin[p + 1]}. */
  public final int[] begin;

  public final int[] listener;

  /** Likewise each person's influencers. */
  public final int[] beginHeard;

  public final int[] speaker;

  /** Block {@code b} is the people from {@code blocks[b]} up to the next: whole components. */
  public final int[] blocks;

  public final int[] blockOf;

  /** The strength of each tie, in units of its listener's own. Null when all are 1. */
  final long @Nullable [] strength;

  /** The strength of each person's influencers together. */
  final long[] heard;

  final long[] keys;
  final boolean directed;
  private final int[] place;

  Wiring(Population population) {
    Network network = population.network();
    size = network.size();
    directed = network.directed();
    long[] keyOf = Keys.of(population);
    Adjacency audience = network.audience();
    Comparator<Integer> byAudience =
        Comparator.<Integer>comparingInt(person -> -audience.degree(person))
            .thenComparingLong(person -> keyOf[person]);
    List<int[]> components = new ArrayList<>();
    for (int[] members : network.components()) {
      components.add(
          IntStream.of(members).boxed().sorted(byAudience).mapToInt(person -> person).toArray());
    }
    components.sort(
        Comparator.<int[]>comparingInt(members -> -members.length)
            .thenComparingLong(members -> keyOf[members[0]]));
    origin = components.stream().flatMapToInt(IntStream::of).toArray();
    blocks = blocks(components);
    blockOf = new int[size];
    for (int block = 0; block + 1 < blocks.length; block++) {
      Arrays.fill(blockOf, blocks[block], blocks[block + 1], block);
    }
    place = new int[size];
    keys = new long[size];
    begin = new int[size + 1];
    for (int person = 0; person < size; person++) {
      place[origin[person]] = person;
      keys[person] = keyOf[origin[person]];
      begin[person + 1] = begin[person] + audience.degree(origin[person]);
    }
    listener = new int[begin[size]];
    strength = network.weighted() ? new long[listener.length] : null;
    heard = new long[size];
    connect(network.influencers());
    beginHeard = directed ? new int[size + 1] : begin;
    speaker = directed ? new int[listener.length] : listener;
    if (directed) {
      listSpeakers(network.influencers());
    }
  }

  private int[] blocks(List<int[]> components) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int start = 0;
    int end = 0;
    for (int[] members : components) {
      end += members.length;
      if (end - start >= SMALLEST_BLOCK || end == size) {
        starts.add(end);
        start = end;
      }
    }
    return starts.build().toArray();
  }

  private void connect(Adjacency influencers) {
    int[] next = begin.clone();
    for (int person = 0; person < size; person++) {
      int first = influencers.begin(origin[person]);
      int end = influencers.end(origin[person]);
      long[] units = strength == null ? null : units(influencers, first, end);
      for (int slot = first; slot < end; slot++) {
        int written = next[place[influencers.person(slot)]]++;
        listener[written] = person;
        if (strength != null && units != null) {
          strength[written] = units[slot - first];
        }
      }
      heard[person] = units == null ? end - first : Arrays.stream(units).sum();
    }
  }

  private void listSpeakers(Adjacency influencers) {
    for (int person = 0; person < size; person++) {
      beginHeard[person + 1] = beginHeard[person] + influencers.degree(origin[person]);
    }
    int[] next = beginHeard.clone();
    for (int person = 0; person < size; person++) {
      for (int slot = begin[person]; slot < begin[person + 1]; slot++) {
        speaker[next[listener[slot]]++] = person;
      }
    }
  }

  /** The smallest whole numbers in the proportions of the weights, since each bit costs time. */
  private static long[] units(Adjacency ties, int first, int end) {
    long[] units = new long[end - first];
    BigInteger divisor = BigInteger.ZERO;
    for (int slot = first; slot < end; slot++) {
      double scaled = ties.weight(slot) * WEIGHT_GRID;
      if (scaled > Integer.MAX_VALUE || Math.abs(scaled - Math.rint(scaled)) > 1e-14 * scaled) {
        return IntStream.range(first, end).mapToLong(ties::strength).toArray();
      }
      units[slot - first] = Math.round(scaled);
      divisor = divisor.gcd(BigInteger.valueOf(units[slot - first]));
    }
    long common = divisor.longValue();
    return Arrays.stream(units).map(unit -> unit / common).toArray();
  }

  public int degree(int person) {
    return begin[person + 1] - begin[person];
  }

  /** People plus ties: the work of one pass. */
  public long volume() {
    return (long) size + listener.length;
  }

  /** These people of the population by their numbers here, in rising order. */
  public int[] inward(Group people) {
    return people.stream().map(person -> place[person]).sorted().toArray();
  }

  /** People in rising order, as one array for each block. */
  public int[][] byBlock(int[] people) {
    int[][] parts = new int[blocks.length - 1][];
    int end = 0;
    for (int block = 0; block < parts.length; block++) {
      int first = end;
      while (end < people.length && people[end] < blocks[block + 1]) {
        end++;
      }
      parts[block] = Arrays.copyOfRange(people, first, end);
    }
    return parts;
  }

  public Group outward(int[] people) {
    return Group.of(IntStream.of(people).map(person -> origin[person]));
  }
}
