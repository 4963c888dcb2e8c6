package org.stableinfluence.generate;

import java.util.Arrays;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Numbers;

/**
 * The two measures by which Watts and Strogatz, and the paper, describe a small world.
 *
 * @param clustering the mean, over all people, of the share of pairs of their contacts who are
 *     tied; 0 for a person with fewer than two contacts
 * @param meanPathLength over the pairs that some path joins; 0 when there is none
 * @param connected whether a path joins every pair
 */
public record Structure(double clustering, double meanPathLength, boolean connected) {
  /** The measures in a sentence. */
  String sentence() {
    return "The clustering coefficient is %s, and the mean path length %s%s."
        .formatted(
            Numbers.plain(Math.rint(clustering * 1000) / 1000),
            Numbers.plain(Math.rint(meanPathLength * 1000) / 1000),
            connected ? "" : " among the pairs that a path joins");
  }

  /** Measures a network whose ties work both ways. Weights play no part. */
  static Structure of(Network network) {
    Adjacency ties = network.influencers();
    int size = network.size();
    int[] distance = new int[size];
    int[] queue = new int[size];
    double clustering = 0;
    long pairs = 0;
    long steps = 0;
    for (int root = 0; root < size; root++) {
      Arrays.fill(distance, -1);
      distance[root] = 0;
      queue[0] = root;
      int reached = 1;
      long closed = 0;
      for (int head = 0; head < reached; head++) {
        int person = queue[head];
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          int other = ties.person(slot);
          if (distance[other] < 0) {
            distance[other] = distance[person] + 1;
            steps += distance[other];
            queue[reached++] = other;
          } else if (distance[person] == 1 && distance[other] == 1) {
            closed++;
          }
        }
      }
      pairs += reached - 1;
      double degree = ties.degree(root);
      clustering += degree < 2 ? 0 : (double) closed / (degree * (degree - 1));
    }
    return new Structure(
        clustering / size,
        pairs == 0 ? 0 : (double) steps / (double) pairs,
        pairs == (long) size * (size - 1));
  }
}
