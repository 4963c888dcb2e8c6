package org.stableinfluence.optimize.local;

import java.util.Arrays;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Pruning;

/** The seeds that a local search stands on, with constant-time changes. */
final class SeedSet {
  static final int NOBODY = Pruning.NOBODY;

  /** The first {@link #size} are the seeds. */
  final int[] members;

  private final Part part;
  private final int[] place;
  private int size;
  private double cost;
  private int dropped;
  private int added;

  SeedSet(Part part, int[] seeds) {
    this.part = part;
    members = new int[part.size];
    place = new int[part.size];
    Arrays.fill(place, NOBODY);
    for (int seed : seeds) {
      swap(NOBODY, seed);
    }
  }

  /** Either person may be nobody. */
  void swap(int drop, int add) {
    dropped = drop;
    added = add;
    if (drop != NOBODY) {
      int last = members[--size];
      members[place[drop]] = last;
      place[last] = place[drop];
      place[drop] = NOBODY;
      cost -= part.cost[drop];
    }
    if (add != NOBODY) {
      place[add] = size;
      members[size++] = add;
      cost += part.cost[add];
    }
  }

  void undoSwap() {
    swap(added, dropped);
  }

  boolean contains(int person) {
    return place[person] != NOBODY;
  }

  int size() {
    return size;
  }

  /** A running sum, good to rounding error. */
  double cost() {
    return cost;
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
