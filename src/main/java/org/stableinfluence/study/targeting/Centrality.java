package org.stableinfluence.study.targeting;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.study.search.Schedule;

/**
 * Centralities that follow the direction of influence and ignore weights. JGraphT's cannot be
 * stopped, and its eigenvector iteration does not settle on a tree.
 */
final class Centrality {
  /** Above this many steps along ties, betweenness is estimated from a sample of sources. */
  private static final long BETWEENNESS_WORK = 400_000_000;

  private static final int MAX_ITERATIONS = 2000;
  private static final double CONVERGED = 1e-12;

  private Centrality() {}

  static double[] degree(Network network) {
    return IntStream.range(0, network.size()).mapToDouble(network.audience()::degree).toArray();
  }

  /** From how many people the paths are counted: from all, unless the network is large. */
  static int betweennessSources(Network network) {
    return (int) Math.min(network.size(), Math.max(1, BETWEENNESS_WORK / Schedule.size(network)));
  }

  /** By Brandes's method, over paths from the sources. Absent if the time ends first. */
  static Optional<double[]> betweenness(Network network, int[] sources, Schedule schedule) {
    Adjacency ties = network.audience();
    int size = network.size();
    double[] score = new double[size];
    double[] paths = new double[size];
    double[] onward = new double[size];
    int[] distance = new int[size];
    int[] queue = new int[size];
    for (int source : sources) {
      if (schedule.isOver()) {
        return Optional.empty();
      }
      Arrays.fill(distance, -1);
      distance[source] = 0;
      paths[source] = 1;
      queue[0] = source;
      int reached = 1;
      for (int head = 0; head < reached; head++) {
        int person = queue[head];
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          int other = ties.person(slot);
          if (distance[other] < 0) {
            distance[other] = distance[person] + 1;
            paths[other] = 0;
            queue[reached++] = other;
          }
          if (distance[other] == distance[person] + 1) {
            paths[other] += paths[person];
          }
        }
      }
      for (int index = reached - 1; index > 0; index--) {
        int person = queue[index];
        double perPath = 0;
        for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
          int other = ties.person(slot);
          perPath += distance[other] == distance[person] + 1 ? onward[other] : 0;
        }
        score[person] += paths[person] * perPath;
        onward[person] = perPath + 1 / paths[person];
      }
    }
    return Optional.of(score);
  }

  /**
   * The leading eigenvector of each site, by power iteration. Adding each person's own score keeps
   * it from swinging for ever. Absent if the time ends first.
   *
   * @param site of each person; no tie joins two sites
   */
  static Optional<double[]> eigenvector(Network network, int[] site, Schedule schedule) {
    double[] score = new double[network.size()];
    Arrays.fill(score, 1);
    double change = 1;
    for (int round = 0; round < MAX_ITERATIONS && change > CONVERGED; round++) {
      if (schedule.isOver()) {
        return Optional.empty();
      }
      double[] next = addWalks(network, score, score.clone());
      double[] highest = highestBySite(next, site);
      change = 0;
      for (int person = 0; person < next.length; person++) {
        next[person] /= highest[site[person]];
        change = Math.max(change, Math.abs(next[person] - score[person]));
      }
      score = next;
    }
    return Optional.of(score);
  }

  /**
   * The walks of 1 to so many steps from each person, each step weighed by one over the largest
   * eigenvalue of their site (Banerjee and others, 2013). Without a cycle, that counts as 1.
   */
  static double[] diffusion(Network network, int[] site, double[] eigenvector, int steps) {
    int size = network.size();
    double[] eigenvalue = highestBySite(addWalks(network, eigenvector, new double[size]), site);
    double[] score = new double[size];
    double[] walks = new double[size];
    Arrays.fill(walks, 1);
    for (int step = 0; step < steps; step++) {
      walks = addWalks(network, walks, new double[size]);
      for (int person = 0; person < size; person++) {
        walks[person] /= Math.max(1, eigenvalue[site[person]]);
        score[person] += walks[person];
      }
    }
    return score;
  }

  /** Adds to each person's sum the values of those whom they influence. */
  private static double[] addWalks(Network network, double[] values, double[] sums) {
    Adjacency ties = network.audience();
    for (int person = 0; person < sums.length; person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        sums[person] += values[ties.person(slot)];
      }
    }
    return sums;
  }

  private static double[] highestBySite(double[] values, int[] site) {
    double[] highest = new double[Arrays.stream(site).max().orElse(0) + 1];
    for (int person = 0; person < values.length; person++) {
      highest[site[person]] = Math.max(highest[site[person]], values[person]);
    }
    return highest;
  }

  /** Each person's group if no tie joins two groups, as with villages; otherwise 0 for everyone. */
  static int[] sites(Population population) {
    Adjacency ties = population.network().audience();
    int[] group = IntStream.range(0, population.size()).map(population.groups()::groupOf).toArray();
    for (int person = 0; person < group.length; person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        if (group[person] != group[ties.person(slot)]) {
          return new int[group.length];
        }
      }
    }
    return group;
  }
}
