package org.stableinfluence.program;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Subsidy;

/**
 * How many steps a program must follow to be sure of the long term. The counts are doubles because
 * they can be astronomical until the program's size has been checked.
 *
 * @param subsidized seeds are green in steps 0 to {@code subsidized - 1}
 * @param last the last step followed
 * @param cycle the last one or two steps, which are in the final cycle
 */
record Horizon(int subsidized, double last, int cycle) {

  static Horizon of(Network network, Subsidy subsidy) {
    int people = network.size();
    if (subsidy.isTemporary()) {
      return new Horizon(people + 1, 2.0 * people, 1);
    }
    if (network.directed()) {
      throw new BadInputException(
          "The time-indexed program does not hold for directed ties with a fixed duration, where"
              + " adoption can end in a cycle of any length. Find the seeds with the default method,"
              + " leave out the duration, or ignore the direction of ties.");
    }
    int duration = subsidy.duration().getAsInt();
    return new Horizon(duration, duration + settling(network), 2);
  }

  /**
   * The paper's 2|E| + |V| needs equal weights. With whole weights that add up to W, its energy
   * spans at most 2W + |V| and falls by at least a half in each step before the cycle. Nor can
   * there be more steps than states.
   */
  private static double settling(Network network) {
    int people = network.size();
    Adjacency ties = network.influencers();
    double bothWays = 2.0 * network.ties();
    if (network.weighted()) {
      double[] weights =
          IntStream.range(0, ties.end(people - 1)).mapToDouble(ties::weight).toArray();
      double total = Arrays.stream(WholeNumbers.proportionalTo(weights)).sum();
      if (total > bothWays) {
        return Math.min(2 * (total + people), Math.pow(2, people));
      }
    }
    return bothWays + people;
  }
}
