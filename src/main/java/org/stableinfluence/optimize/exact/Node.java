package org.stableinfluence.optimize.exact;

import org.jspecify.annotations.Nullable;

/**
 * One level of the exact search: the plans that hold the seeds chosen above it and otherwise only
 * free people. It tries one person as the next seed, then rules that person out and goes on.
 */
final class Node {
  static final int NOBODY = -1;

  final long[] free;
  final RowList rows = new RowList();

  /** The cost of the seeds chosen above. */
  double spent;

  /** The person being tried. */
  int branch;

  /** Whether no plan without that person can meet {@link #branchRow}. */
  boolean exhausted;

  /** Whether the plans without that person were given to another brancher. */
  boolean givenAway;

  /** The row whose members are being tried in turn. */
  @Nullable CoverRow branchRow;

  /** The relaxation's bound, and its share of the person being tried; NaN if it was skipped. */
  double bound;

  double share;
  long workAtBranch;

  Node(int size) {
    free = Bits.of(size);
  }

  boolean hasMoreBranches() {
    return !exhausted && !givenAway;
  }

  void reset(long[] freePeople, double spentAbove) {
    System.arraycopy(freePeople, 0, free, 0, free.length);
    rows.clear();
    spent = spentAbove;
    branch = NOBODY;
    exhausted = false;
    givenAway = false;
    branchRow = null;
    bound = Double.NaN;
  }
}
