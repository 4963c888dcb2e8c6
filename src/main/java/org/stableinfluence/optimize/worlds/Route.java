package org.stableinfluence.optimize.worlds;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.worlds.engine.Wiring;

/**
 * An order of the people that keeps communities together: next comes whoever has the largest share
 * of their ties to those before. Where that share is low, a new community begins.
 */
final class Route {
  private final int[] place;

  /** By place. */
  private final float[] attachment;

  Route(Wiring wiring, SplittableRandom random, Meter meter) {
    place = new int[wiring.size];
    attachment = new float[wiring.size];
    boolean[] placed = new boolean[wiring.size];
    int[] ties = new int[wiring.size];
    PriorityQueue<Long> waiting = new PriorityQueue<>(Comparator.reverseOrder());
    int root = random.nextInt(wiring.size);
    for (int count = 0; count < wiring.size; ) {
      long entry = waiting.isEmpty() ? root++ % wiring.size : waiting.remove();
      int person = (int) entry;
      if (placed[person]) {
        continue;
      }
      placed[person] = true;
      attachment[count] = Float.intBitsToFloat((int) (entry >>> 32));
      place[person] = count++;
      for (int side = 0; side < (wiring.speaker == wiring.listener ? 1 : 2); side++) {
        int[] begin = side == 0 ? wiring.begin : wiring.beginHeard;
        for (int slot = begin[person]; slot < begin[person + 1]; slot++) {
          int other = (side == 0 ? wiring.listener : wiring.speaker)[slot];
          if (!placed[other]) {
            int all =
                wiring.degree(other) + wiring.beginHeard[other + 1] - wiring.beginHeard[other];
            waiting.add((long) Float.floatToIntBits(++ties[other] / (all + 2f)) << 32 | other);
            meter.charge(60);
          }
        }
      }
    }
  }

  int[] arranged(int[] people) {
    return IntStream.of(people)
        .mapToLong(person -> (long) place[person] << 32 | person)
        .sorted()
        .mapToInt(entry -> (int) entry)
        .toArray();
  }

  /** For each of some arranged people, how closely they belong with the one before. */
  float[] seams(int[] people) {
    float[] seams = new float[people.length];
    for (int index = 1; index < people.length; index++) {
      seams[index] = 1;
      for (int at = place[people[index - 1]] + 1; at <= place[people[index]]; at++) {
        seams[index] = Math.min(seams[index], attachment[at]);
      }
    }
    return seams;
  }
}
