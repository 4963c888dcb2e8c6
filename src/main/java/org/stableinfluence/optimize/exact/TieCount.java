package org.stableinfluence.optimize.exact;

import java.util.Arrays;
import java.util.Comparator;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;

/**
 * A bound by counting (after Ackerman, Ben-Zwi and Wolfovitz 2010). A pair of contacts helps only
 * the one who adopts later, so what the targets need beyond the number of pairs must be needs of
 * seeds. It is strong where thresholds are above one half.
 */
public final class TieCount {
  private TieCount() {}

  /** No seeds that convert the part cost less. It is 0 with weights or held seeds. */
  public static double bound(Part part) {
    PartTies heard = part.influencers;
    if (heard.strengths != null || part.held.length > 0) {
      return 0;
    }
    long unmet = 0;
    for (int person : part.where(other -> part.target[other])) {
      unmet += part.needed[person];
      for (int slot = heard.begin[person]; slot < heard.begin[person + 1]; slot++) {
        int other = heard.other[slot];
        boolean counted =
            other < person
                && part.target[other]
                && Arrays.binarySearch(
                        heard.other, heard.begin[other], heard.begin[other + 1], person)
                    >= 0;
        unmet -= counted ? 0 : 1;
      }
    }
    if (unmet <= 0) {
      return 0;
    }
    Integer[] order =
        Arrays.stream(part.open)
            .filter(person -> part.target[person] && part.needed[person] > 0)
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(
        order,
        Comparator.comparingDouble(person -> part.cost[person] / (double) part.needed[person]));
    double cost = 0;
    for (int index = 0; index < order.length && unmet > 0; index++) {
      int person = order[index];
      cost += part.cost[person] * Math.min(1, (double) unmet / (double) part.needed[person]);
      unmet -= part.needed[person];
    }
    return cost * (1 - 1e-10);
  }
}
