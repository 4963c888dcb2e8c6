package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.PartTies;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.run.Meter;

/** Grows a tight community around someone, taking next whoever is nearest to holding out in it. */
final class Neighbourhood extends Searcher {

  /** The strength from inside that keeps a person brown when everyone outside is green. */
  private final long[] holding;

  private final long[] inside;
  private final boolean[] member;

  Neighbourhood(Part part, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    holding = new long[part.size];
    inside = new long[part.size];
    member = new boolean[part.size];
    PartTies heard = part.influencers;
    for (int person = 0; person < part.size; person++) {

      holding[person] = Math.max(1, heard.total(person) - part.needed[person] + 1);
      meter.charge(heard.degree(person) + 4);
    }
  }

  /**
   * At most {@code size} people, in rising order.
   *
   * @param together the people who must come or stay out with a person, that person included
   */
  int[] around(int centre, int size, IntFunction<int[]> together) {
    List<Integer> members = new ArrayList<>();
    List<Integer> touched = new ArrayList<>();
    PriorityQueue<Long> queue = new PriorityQueue<>(List.of((long) centre));
    while (members.size() < size && !queue.isEmpty()) {
      int next = (int) queue.remove().longValue();
      meter.charge(40);
      int[] joining = member[next] ? new int[0] : together.apply(next);
      if (members.size() + joining.length > size) {
        continue;
      }
      for (int person : joining) {
        member[person] = true;
        members.add(person);
      }
      for (int person : joining) {
        invite(person, queue, touched);
      }
    }
    touched.forEach(person -> inside[person] = 0);
    members.forEach(person -> member[person] = false);
    int[] sorted = members.stream().mapToInt(Integer::intValue).toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private void invite(int person, PriorityQueue<Long> queue, List<Integer> touched) {
    PartTies audience = part.audience;
    meter.charge(25L * audience.degree(person) + 10);
    for (int slot = audience.begin[person]; slot < audience.begin[person + 1]; slot++) {
      int other = audience.other[slot];
      if (!member[other]) {
        touched.add(other);
        inside[other] += audience.strength(slot);
        double nearness = Math.min(2, (double) inside[other] / (double) holding[other]);
        queue.add((long) ((3 - nearness * (1 + 0.4 * random.nextDouble())) * 1e8) << 32 | other);
      }
    }
  }
}
