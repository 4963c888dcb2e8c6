package org.stableinfluence.plan;

import java.util.OptionalInt;
import java.util.OptionalLong;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.worlds.Draws;

/**
 * How hard to search.
 *
 * @param timeLimit in seconds
 * @param workLimit stands in for the clock: the {@link Plan#work} of an earlier run repeats that
 *     run exactly, on any machine with the same random seed and, from 4 up, the same threads
 * @param draws the fresh worlds on which a plan is judged, as {@link Draws#count}
 */
public record Effort(
    double timeLimit, OptionalLong workLimit, int threads, long randomSeed, OptionalInt draws) {
  public static final double DEFAULT_TIME_LIMIT = 30;
  public static final long DEFAULT_RANDOM_SEED = 1;

  public Effort {
    if (!(timeLimit > 0)) {
      throw new BadInputException(
          "The time limit is " + Numbers.plain(timeLimit) + ". Give a number of seconds above 0.");
    }
    if (workLimit.orElse(0) < 0) {
      throw new BadInputException(
          "The work limit is " + workLimit.getAsLong() + ". Give the work of an earlier run.");
    }
    if (threads < 1) {
      throw new BadInputException("The number of threads is " + threads + ". Give 1 or more.");
    }
    Draws.requireCount(draws);
  }

  public Effort(double timeLimit, OptionalLong workLimit, int threads, long randomSeed) {
    this(timeLimit, workLimit, threads, randomSeed, OptionalInt.empty());
  }

  /** On all cores, with the default random seed. */
  public static Effort seconds(double timeLimit) {
    return new Effort(
        timeLimit,
        OptionalLong.empty(),
        Runtime.getRuntime().availableProcessors(),
        DEFAULT_RANDOM_SEED);
  }

  public Effort withTimeLimit(double seconds) {
    return new Effort(seconds, workLimit, threads, randomSeed, draws);
  }

  public Effort withWorkLimit(long work) {
    return new Effort(timeLimit, OptionalLong.of(work), threads, randomSeed, draws);
  }

  public Effort withThreads(int count) {
    return new Effort(timeLimit, workLimit, count, randomSeed, draws);
  }

  public Effort withRandomSeed(long seed) {
    return new Effort(timeLimit, workLimit, threads, seed, draws);
  }

  public Effort withDraws(int count) {
    return new Effort(timeLimit, workLimit, threads, randomSeed, OptionalInt.of(count));
  }

  /** The worlds on which a search with this effort judges its plan. */
  public Draws fresh() {
    return new Draws(draws, randomSeed, threads);
  }
}
