package org.stableinfluence.app.command;

import java.util.OptionalLong;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Typed;
import org.stableinfluence.plan.Effort;

/** The options on how hard to search. Those left out come from the network's settings. */
public final class EffortArguments {
  @Tunable(
      description = "Time limit",
      longDescription = "After this many seconds the best plan so far is the answer. At first 30.",
      exampleStringValue = "30",
      context = "nogui")
  public @Nullable String timeLimit;

  @Tunable(
      description = "Work limit",
      longDescription =
          "Stands in for the time limit: the `workLimit` of an earlier run repeats that run exactly. Or `none`.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String workLimit;

  @Tunable(
      description = "Threads",
      longDescription = "How many processor cores to use. At first all.",
      exampleStringValue = "2",
      context = "nogui")
  public @Nullable String threads;

  @Tunable(
      description = "Random seed",
      longDescription = "Starts the search's random numbers. At first 1.",
      exampleStringValue = "1",
      context = "nogui")
  public @Nullable String randomSeed;

  /** The effort with these arguments laid over it. */
  public Effort over(Effort base) {
    OptionalLong work = base.workLimit();
    if (workLimit != null) {
      work =
          Typed.isNone(workLimit)
              ? OptionalLong.empty()
              : OptionalLong.of(Typed.whole(workLimit, "The work limit"));
    }
    return new Effort(
        timeLimit == null ? base.timeLimit() : Typed.amount(timeLimit, "The time limit"),
        work,
        threads == null ? base.threads() : Typed.count(threads, "The number of threads"),
        randomSeed == null ? base.randomSeed() : Typed.whole(randomSeed, "The random seed"));
  }
}
