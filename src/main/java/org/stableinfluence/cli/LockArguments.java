package org.stableinfluence.cli;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Question;
import picocli.CommandLine.Option;

/** The locks: a mixin for every command that seeks seeds. */
final class LockArguments {

  @Option(names = "--lock-in", paramLabel = "NAME,NAME...", description = "These must be seeds.")
  private List<String> lockIn = new ArrayList<>();

  @Option(names = "--lock-out", paramLabel = "NAME,NAME...", description = "These must not be.")
  private List<String> lockOut = new ArrayList<>();

  Question question(Population population, Settings settings) {
    Network network = population.network();
    Group in = Names.find(network, lockIn, "--lock-in");
    settings.model().refuseLockedAdopters(population, in);
    return new Question(population, settings.subsidy(), settings.goal())
        .withLocks(in, Names.find(network, lockOut, "--lock-out"));
  }
}
