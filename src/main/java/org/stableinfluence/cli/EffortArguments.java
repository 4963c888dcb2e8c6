package org.stableinfluence.cli;

import org.jspecify.annotations.Nullable;
import org.stableinfluence.plan.Effort;
import picocli.CommandLine.Option;

/** How long and on how many cores to search: a mixin for every command that does. */
final class EffortArguments {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long with the best found so far. Default 30.")
  private @Nullable Double timeLimit;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--random-seed",
      paramLabel = "N",
      description = "Starts the random choices, so that a run can be repeated. Default 1.")
  private long randomSeed = Effort.DEFAULT_RANDOM_SEED;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description =
          "Stop each search after this much work, in place of the clock, so that it repeats exactly.")
  private @Nullable Long workLimit;

  Effort effort() {
    return effort(Effort.DEFAULT_TIME_LIMIT);
  }

  /** With another time limit for when the user gave none. */
  Effort effort(double usualTimeLimit) {
    double unasked = workLimit == null ? usualTimeLimit : Double.POSITIVE_INFINITY;
    Effort effort =
        Effort.seconds(timeLimit == null ? unasked : timeLimit).withRandomSeed(randomSeed);
    if (workLimit != null) {
      effort = effort.withWorkLimit(workLimit);
    }
    return threads == null ? effort : effort.withThreads(threads);
  }
}
