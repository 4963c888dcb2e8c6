package org.stableinfluence.format.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;

/** Whether a matrix equals its mirror image. */
final class Symmetry {
  private Symmetry() {}

  /** Whether each of the chosen edges has one partner, pointing back with the same value. */
  static boolean holds(NetworkData data, BitSet chosen) {
    int[] up = chosen.stream().filter(edge -> data.source(edge) < data.target(edge)).toArray();
    int[] down = chosen.stream().filter(edge -> data.source(edge) > data.target(edge)).toArray();
    if (up.length != down.length) {
      return false;
    }
    long[] pairs = Arrays.stream(up).mapToLong(edge -> pair(data, edge)).sorted().toArray();
    int[] edgeAt = new int[up.length];
    for (int edge : up) {
      edgeAt[Arrays.binarySearch(pairs, pair(data, edge))] = edge;
    }
    Optional<Column> values = data.edges().find(Draft.WEIGHT);
    BitSet met = new BitSet();
    for (int edge : down) {
      int place = Arrays.binarySearch(pairs, pair(data, edge));
      if (place < 0 || met.get(place)) {
        return false;
      }
      met.set(place);
      if (values.isPresent()
          && !Objects.equals(values.get().cell(edge), values.get().cell(edgeAt[place]))) {
        return false;
      }
    }
    return true;
  }

  private static long pair(NetworkData data, int edge) {
    int source = data.source(edge);
    int target = data.target(edge);
    return ((long) Math.min(source, target) << 32) | Math.max(source, target);
  }
}
