package org.stableinfluence.optimize.worlds;

/** What some seeds spend against each limit: the groups' in order, and then the total. */
final class Purse {
  private final Piece piece;
  private final double[] caps;
  private final double[] spent;

  /** What rounding has left out of each sum, so that taking back a huge cost leaves no dust. */
  private final double[] dust;

  /** Within the piece's own limits, and this total. */
  Purse(Piece piece, double total) {
    this.piece = piece;
    caps = piece.caps.clone();
    caps[total()] = Math.min(total, caps[total()]);
    spent = new double[caps.length];
    dust = new double[caps.length];
  }

  /** With each limit so many times as high. */
  Purse enlarged(double factor) {
    for (int limit = 0; limit < caps.length; limit++) {
      caps[limit] *= factor;
    }
    return this;
  }

  /** The number of the limit on the total. */
  int total() {
    return caps.length - 1;
  }

  double cap(int limit) {
    return caps[limit];
  }

  double spent(int limit) {
    return spent[limit] + dust[limit];
  }

  /** Negative while there is room. */
  double excess(int limit) {
    return spent(limit) - caps[limit];
  }

  boolean isOverdrawn() {
    for (int limit = 0; limit < caps.length; limit++) {
      if (excess(limit) > 0) {
        return true;
      }
    }
    return false;
  }

  boolean affords(int person) {
    return fits(piece.group[person], piece.cost[person]) && fits(total(), piece.cost[person]);
  }

  /** Whether taking the person for one who has just been removed adds to no excess. */
  boolean affordsInstead(int person, int removed) {
    double cost = piece.cost[person];
    boolean noDearer = cost <= piece.cost[removed];
    return (fits(piece.group[person], cost)
            || (noDearer && piece.group[person] == piece.group[removed]))
        && (fits(total(), cost) || noDearer);
  }

  private boolean fits(int limit, double cost) {
    return spent(limit) + cost <= caps[limit];
  }

  void add(int person) {
    enter(piece.group[person], piece.cost[person]);
    enter(total(), piece.cost[person]);
  }

  void remove(int person) {
    enter(piece.group[person], -piece.cost[person]);
    enter(total(), -piece.cost[person]);
  }

  private void enter(int limit, double cost) {
    double sum = spent[limit] + cost;
    double entered = sum - spent[limit];
    dust[limit] += (spent[limit] - (sum - entered)) + (cost - entered);
    spent[limit] = sum;
  }
}
