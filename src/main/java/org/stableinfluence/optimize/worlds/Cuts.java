package org.stableinfluence.optimize.worlds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Brings spending down to the limits, a part of the excess in each sweep. One sweep notes what
 * every seed and every run of neighbouring seeds is worth for its cost. That sets the price below
 * which the next one drops them. A run goes whole where a community is not worth tipping.
 */
final class Cuts {
  private record Worth(int from, int to, double perCost) {}

  /** The share of the excess that one sweep is to drop. */
  private static final double SHARE = 0.5;

  /** A run of seeds may go whole if it costs up to so many times the excess. */
  private static final double OVERSHOOT = 1.2;

  private final Piece piece;
  private final Purse purse;
  private final List<Worth> noted = new ArrayList<>();

  /** For each limit. */
  private final double[] price;

  private final double[] quota;

  /**
   * The price admits this many times the quota, since seeds that looked worthless in one sample, or
   * beside another that has gone, often are not.
   */
  private double admitted = 1.5;

  private double totalQuota;

  Cuts(Piece piece, Purse purse) {
    this.piece = piece;
    this.purse = purse;
    price = new double[purse.total() + 1];
    quota = new double[price.length];
  }

  /** What a unit of cost was last found to be worth at the margin. */
  double price() {
    return price[purse.total()];
  }

  /**
   * Whether the seeds in these places go, in which case they count against the quota.
   *
   * @param loss in score, without them
   */
  boolean drops(int[] places, int from, int to, double loss) {
    double cost = 0;
    for (int index = from; index < to; index++) {
      cost += piece.cost[places[index]];
    }
    int group = piece.group[places[from]];
    boolean drops =
        isDue(purse.total(), loss, cost, to - from)
            || (to - from == 1 && isDue(group, loss, cost, 1));
    if (drops) {
      for (int index = from; index < to; index++) {
        quota[piece.group[places[index]]] -= piece.cost[places[index]];
      }
      quota[purse.total()] -= cost;
    } else {
      noted.add(new Worth(from, to, loss / cost));
    }
    return drops;
  }

  private boolean isDue(int limit, double loss, double cost, int seeds) {
    return quota[limit] > 0 && loss <= price[limit] * cost && (seeds == 1 || mayGoWhole(cost));
  }

  private boolean mayGoWhole(double cost) {
    return cost <= OVERSHOOT * purse.excess(purse.total());
  }

  /** After a sweep: drops the very least worthy at once, and sets the terms for the next. */
  void settle(int[] places) {
    noted.sort(Comparator.comparingDouble(Worth::perCost));
    int total = purse.total();
    if (totalQuota > 0) {
      admitted = Math.max(1, admitted * (quota[total] > totalQuota / 4 ? 1.5 : 0.9));
    }
    double[] atOnce = new double[price.length];
    Arrays.setAll(
        atOnce, limit -> Math.min(purse.excess(limit), purse.cap(limit) / 100 + Double.MIN_VALUE));
    for (Worth worth : noted) {
      int seed = places[worth.from];
      if (seed == Race.NOBODY) {
        continue;
      }
      if (worth.to - worth.from == 1 && (atOnce[total] > 0 || atOnce[piece.group[seed]] > 0)) {
        price[total] = worth.perCost;
        drop(places, worth.from, atOnce);
      } else if (atOnce[total] > 0 && mayGoWhole(cost(places, worth))) {
        price[total] = worth.perCost;
        for (int index = worth.from; index < worth.to; index++) {
          drop(places, index, atOnce);
        }
      }
    }
    Arrays.setAll(
        quota,
        limit ->
            Math.min(
                purse.excess(limit), Math.max(SHARE * purse.excess(limit), purse.cap(limit) / 25)));
    totalQuota = quota[total];
    double[] left =
        Arrays.stream(quota).map(due -> due > 4 * piece.meanCost ? due * admitted : due).toArray();
    int[] uncounted = places.clone();
    for (Worth worth : noted) {
      boolean single = worth.to - worth.from == 1;
      for (int index = single || mayGoWhole(cost(places, worth)) ? worth.from : worth.to;
          index < worth.to;
          index++) {
        int seed = uncounted[index];
        for (int limit : seed == Race.NOBODY ? new int[0] : new int[] {total, piece.group[seed]}) {
          if (left[limit] > 0 && (single || limit == total)) {
            price[limit] = worth.perCost;
            left[limit] -= piece.cost[seed];
            uncounted[index] = Race.NOBODY;
          }
        }
      }
    }
    noted.clear();
  }

  private void drop(int[] places, int index, double[] left) {
    int seed = places[index];
    if (seed != Race.NOBODY) {
      places[index] = Race.NOBODY;
      purse.remove(seed);
      left[piece.group[seed]] -= piece.cost[seed];
      left[purse.total()] -= piece.cost[seed];
    }
  }

  private double cost(int[] places, Worth worth) {
    double cost = 0;
    for (int index = worth.from; index < worth.to; index++) {
      cost += places[index] == Race.NOBODY ? 0 : piece.cost[places[index]];
    }
    return cost;
  }
}
