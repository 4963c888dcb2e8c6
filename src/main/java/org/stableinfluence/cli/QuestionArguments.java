package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import picocli.CommandLine.Option;

/** The goal and the locks: a mixin for every command that seeks seeds. */
final class QuestionArguments {
  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "Convert as many as a cost of B allows. Without it, convert everyone.")
  private @Nullable Double budget;

  @Option(names = "--deadline", paramLabel = "T", description = "Convert everyone by step T.")
  private @Nullable Integer deadline;

  @Option(names = "--lock-in", paramLabel = "NAME,NAME...", description = "These must be seeds.")
  private List<String> lockIn = new ArrayList<>();

  @Option(names = "--lock-out", paramLabel = "NAME,NAME...", description = "These must not be.")
  private List<String> lockOut = new ArrayList<>();

  private Goal goal() {
    return Goal.of(
        budget == null ? OptionalDouble.empty() : OptionalDouble.of(budget),
        deadline == null ? OptionalInt.empty() : OptionalInt.of(deadline));
  }

  Question question(Population population, Subsidy subsidy) {
    Network network = population.network();
    return new Question(population, subsidy, goal())
        .withLocks(
            Names.find(network, lockIn, "--lock-in"), Names.find(network, lockOut, "--lock-out"));
  }
}
