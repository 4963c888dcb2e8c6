package org.stableinfluence.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.stableinfluence.generate.Layout.Position;
import org.stableinfluence.model.Network;

/**
 * Lays out one component so that distances follow path lengths, by stochastic gradient descent on
 * the stress (Zheng, Pawley and Goodman, "Graph drawing by stochastic gradient descent"). In a
 * large one, people keep their distance only to their contacts and to a sample of landmarks.
 */
final class StressLayout {
  private static final int MOST_LANDMARKS = 250;
  private static final int ROUNDS = 40;

  /** Stress has poor local minima, so a small component gets several starts. */
  private static final int MOST_STARTS = 8;

  private static final int SPREADING_ROUNDS = 80;

  /**
   * For each person, in square spacings. A large network is packed closer, or its dots are tiny.
   */
  private static final double AREA = 2.4;

  private static final double PACKED_AREA = 1.15;

  /** Between a person and the ties of others, in spacings. */
  private static final double CLEARANCE = 0.4;

  private static final int LARGE = 300;

  private final int size;
  private final int[][] contacts;
  private final List<Integer> landmarks;

  /** From each landmark to everyone. */
  private final int[][] hops;

  private final Random random = new Random(1);
  private double[] x = {};
  private double[] y = {};

  private StressLayout(Network network, int[] members) {
    size = members.length;
    contacts = new int[size][];
    for (int index = 0; index < size; index++) {
      int person = members[index];
      contacts[index] =
          List.of(network.influencers(), network.audience()).stream()
              .flatMapToInt(
                  ties -> IntStream.range(ties.begin(person), ties.end(person)).map(ties::person))
              .map(other -> Arrays.binarySearch(members, other))
              .distinct()
              .toArray();
    }
    List<Integer> all = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(all, random);
    landmarks = all.subList(0, Math.min(size, MOST_LANDMARKS));
    hops = new int[size][];
    landmarks.forEach(landmark -> hops[landmark] = hopsFrom(landmark));
  }

  /** The places of the members, who are given in rising order. It is wider than it is tall. */
  static List<Position> positions(Network network, int[] members) {
    if (members.length == 1) {
      return List.of(Position.ORIGIN);
    }
    StressLayout layout = new StressLayout(network, members);
    layout.settle();
    layout.turnAndScale(network.size() > LARGE ? PACKED_AREA : AREA);
    layout.spread(network.size() <= LARGE && network.ties() <= LARGE);
    return IntStream.range(0, layout.size)
        .mapToObj(at -> new Position(Layout.SPACING * layout.x[at], Layout.SPACING * layout.y[at]))
        .toList();
  }

  private int[] hopsFrom(int start) {
    int[] distance = new int[size];
    int[] queue = new int[size];
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int other : contacts[queue[head]]) {
        if (distance[other] == 0 && other != start) {
          distance[other] = distance[queue[head]] + 1;
          queue[tail++] = other;
        }
      }
    }
    return distance;
  }

  private void settle() {
    double least = Double.POSITIVE_INFINITY;
    double[][] best = {};
    for (int start = 0; start < Math.max(1, Math.min(MOST_STARTS, 1000 / size)); start++) {
      double stress = descend();
      if (stress < least) {
        least = stress;
        best = new double[][] {x, y};
      }
    }
    x = best[0];
    y = best[1];
  }

  /** From random places, in ever smaller steps. Returns the stress that the last round met. */
  private double descend() {
    x = random.doubles(size).toArray();
    y = random.doubles(size).toArray();
    double longest = 2.0 * Arrays.stream(hops[landmarks.get(0)]).max().orElse(1);
    double standsFor = (double) size / landmarks.size();
    double stress = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double done = round / (ROUNDS - 1.0);
      double step = StrictMath.pow(longest * longest, 1 - done) * StrictMath.pow(0.01, done);
      stress = 0;
      Collections.shuffle(landmarks, random);
      for (int landmark : landmarks) {
        for (int person = 0; person < size; person++) {
          int distance = hops[landmark][person];
          if (distance > 1) {
            stress += move(person, landmark, distance, step * Math.sqrt(standsFor));
          }
        }
        // Between landmarks, so that contacts have neither the first word nor the last.
        for (int turn = 0; turn < standsFor; turn++) {
          int person = random.nextInt(size);
          for (int other : contacts[person]) {
            stress += move(person, other, 1, step);
          }
        }
      }
    }
    return stress;
  }

  private double move(int person, int other, int wanted, double step) {
    double dx = x[person] - x[other];
    double dy = y[person] - y[other];
    double distance = Math.sqrt(dx * dx + dy * dy) + 1e-9;
    double weight = 1.0 / wanted / wanted;
    double share = Math.min(1, step * weight) * (wanted / distance - 1) / 2;
    x[person] += share * dx;
    y[person] += share * dy;
    return weight * (distance - wanted) * (distance - wanted);
  }

  /** Lays the principal axis level, and makes room for everyone. */
  private void turnAndScale(double area) {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int person = 0; person < size; person++) {
      x[person] -= meanX;
      y[person] -= meanY;
      xx += x[person] * x[person];
      xy += x[person] * y[person];
      yy += y[person] * y[person];
    }
    double angle = StrictMath.atan2(2 * xy, xx - yy) / 2;
    // A disc's area is 2π times the mean square of the distance from its centre.
    double scale = Math.max(1.2, size * Math.sqrt(area / (2 * Math.PI * (xx + yy))));
    double cos = scale * StrictMath.cos(angle);
    double sin = scale * StrictMath.sin(angle);
    for (int person = 0; person < size; person++) {
      double along = cos * x[person] + sin * y[person];
      y[person] = cos * y[person] - sin * x[person];
      x[person] = along;
    }
  }

  /** Nudges people off the ties of others, which would seem to end at them. */
  private void clearTies() {
    for (int from = 0; from < size; from++) {
      for (int to : contacts[from]) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
        for (int person = 0; person < size; person++) {
          double along = ((x[person] - x[from]) * dx + (y[person] - y[from]) * dy) / length;
          double across = ((y[person] - y[from]) * dx - (x[person] - x[from]) * dy) / length;
          if (person != from && person != to && along > 0 && along < length) {
            double push = Math.copySign(Math.max(0, CLEARANCE - Math.abs(across)), across) / 8;
            x[person] -= push * dy / length;
            y[person] += push * dx / length;
          }
        }
      }
    }
  }

  /** Pushes apart those who stand less than a spacing from each other. */
  private void spread(boolean sparse) {
    for (int round = 0; round < SPREADING_ROUNDS; round++) {
      if (sparse && round < SPREADING_ROUNDS * 3 / 4) {
        clearTies();
      }
      Map<Long, List<Integer>> cells = new HashMap<>();
      for (int person = 0; person < size; person++) {
        long cell = (long) Math.floor(x[person]) * 1_000_003 + (long) Math.floor(y[person]);
        for (int near = 0; near < 9; near++) {
          long beside = cell + (near / 3 - 1) * 1_000_003L + near % 3 - 1;
          for (int other : cells.getOrDefault(beside, List.of())) {
            double dx = x[person] - x[other];
            double dy = y[person] - y[other];
            double push = Math.max(0, 1 / (Math.sqrt(dx * dx + dy * dy) + 1e-9) - 1) / 2;
            x[person] += push * dx;
            y[person] += push * dy;
            x[other] -= push * dx;
            y[other] -= push * dy;
          }
        }
        cells.computeIfAbsent(cell, empty -> new ArrayList<>()).add(person);
      }
    }
  }
}
