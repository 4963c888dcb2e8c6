package org.stableinfluence.optimize.exact;

import org.stableinfluence.linear.LinearProgram;

/** A row of the covering program: every plan that passes has this many seeds among the members. */
final class CoverRow implements LinearProgram.Inequality {
  final int[] members;
  final long[] bits;
  final int seeds;

  /** When the row last helped its owner, who forgets stale rows first. */
  long lastUsed;

  CoverRow(int size, int[] members, int seeds) {
    this(members, Bits.of(size, members), seeds);
  }

  private CoverRow(int[] members, long[] bits, int seeds) {
    this.members = members;
    this.bits = bits;
    this.seeds = seeds;
  }

  /** The same row for another owner, who has yet to use it. */
  CoverRow copy() {
    return new CoverRow(members, bits, seeds);
  }

  /** How many more seeds it asks for. */
  int lacking(long[] chosen) {
    return seeds - Bits.common(bits, chosen);
  }

  double sum(double[] shares) {
    double sum = 0;
    for (int member : members) {
      sum += shares[member];
    }
    return sum;
  }

  @Override
  public int terms() {
    return members.length;
  }

  @Override
  public int variable(int term) {
    return members[term];
  }

  @Override
  public double factor(int term) {
    return -1;
  }

  @Override
  public double limit() {
    return -seeds;
  }
}
