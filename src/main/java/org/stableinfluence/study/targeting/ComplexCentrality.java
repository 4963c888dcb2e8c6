package org.stableinfluence.study.targeting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/**
 * After Guilbeault and Centola (2021). A person is seeded with enough of their contacts to make up
 * their threshold, and adoption spreads for good. Their score is the sum of their distances to
 * everyone whom ties that touch an adopter join to them, over the number of people. Weights are
 * ignored. Each person takes time only in proportion to what their spread reaches.
 */
final class ComplexCentrality {
  private final Network network;
  private final Adjacency ties;
  private final int[] needed;
  private final int[] heard;
  private final boolean[] green;
  private final int[] distance;
  private final int[] queue;
  private long work;

  ComplexCentrality(Population population) {
    network = population.network();
    ties = network.audience();
    int size = network.size();
    needed = new int[size];
    Arrays.setAll(
        needed,
        person ->
            (int)
                Population.strengthNeeded(
                    population.alpha(person), network.influencers().degree(person)));
    heard = new int[size];
    green = new boolean[size];
    distance = new int[size];
    queue = new int[size];
    Arrays.fill(distance, -1);
  }

  /** The steps along ties so far. */
  long work() {
    return work;
  }

  /** The person and enough contacts, who are taken in this order of places among their ties. */
  int[] seeds(int person, int[] order) {
    IntStream contacts = IntStream.of(order).limit(Math.max(0, needed[person] - 1));
    return IntStream.concat(
            IntStream.of(person), contacts.map(place -> ties.person(ties.begin(person) + place)))
        .toArray();
  }

  /** The score of the first of these {@link #seeds}. */
  double of(int[] seeds) {
    int count = 0;
    for (int seed : seeds) {
      count = adopt(seed, count);
    }
    for (int head = 0; head < count; head++) {
      for (int slot = ties.begin(queue[head]); slot < ties.end(queue[head]); slot++) {
        int other = ties.person(slot);
        if (++heard[other] >= needed[other] && !green[other]) {
          count = adopt(other, count);
        }
      }
    }
    int[] adopters = Arrays.copyOf(queue, count);
    long sum = distancesFrom(seeds[0]);
    for (int adopter : adopters) {
      green[adopter] = false;
      work += 2L * ties.degree(adopter);
      for (int slot = ties.begin(adopter); slot < ties.end(adopter); slot++) {
        heard[ties.person(slot)] = 0;
      }
    }
    return (double) sum / network.size();
  }

  private int adopt(int person, int count) {
    green[person] = true;
    queue[count] = person;
    return count + 1;
  }

  private long distancesFrom(int source) {
    long sum = 0;
    int count = 0;
    queue[count++] = source;
    distance[source] = 0;
    for (int head = 0; head < count; head++) {
      int person = queue[head];
      sum += distance[person];
      work += ties.degree(person) + 1;
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        int other = ties.person(slot);
        if (distance[other] < 0 && (green[person] || green[other])) {
          distance[other] = distance[person] + 1;
          queue[count++] = other;
        }
      }
    }
    for (int index = 0; index < count; index++) {
      distance[queue[index]] = -1;
    }
    return sum;
  }
}
