package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.network.SurplusEdges;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Description;
import org.stableinfluence.text.Words;

/**
 * The counts that describe a network before anything is run. Those that would be 0 are left out.
 *
 * @param structure people, ties, components, isolates and what was tidied away
 * @param unconvertible all who can never be converted, then those for each reason
 */
public record Census(Snapshot snapshot, List<Count> structure, List<Count> unconvertible) {

  static Census of(Snapshot snapshot, NetworkData data, Settings settings) {
    Description description = Description.of(snapshot.population(), settings.subsidy());
    return new Census(
        snapshot,
        structure(snapshot, description, data, settings.model()),
        unconvertible(snapshot, description));
  }

  /** Those who are subsidized for Run Dynamics, if any. */
  public List<Count> subsidized() {
    Counts counts = new Counts(snapshot);
    counts.add(snapshot.subsidized(), "subsidized", "the seeds of Run Dynamics");
    return counts.list;
  }

  public List<Count> locked() {
    Counts counts = new Counts(snapshot);
    counts.add(snapshot.lockedIn(), "locked in", "those who are seeds in every plan");
    counts.add(snapshot.lockedOut(), "locked out", "those who are seeds in no plan");
    return counts.list;
  }

  private static List<Count> structure(
      Snapshot snapshot, Description description, NetworkData data, ModelOptions model) {
    Network network = snapshot.population().network();
    Group everyone = Group.where(network.size(), person -> true);
    Counts counts = new Counts(snapshot);
    counts.add(Words.people(network.size()), "everyone", everyone);
    String tie = network.directed() ? "directed tie" : "tie";
    counts.add(
        Words.count(network.ties(), tie, tie + "s"),
        "everyone who has a tie",
        everyone.minus(description.isolates()));

    if (description.components() > 1) {
      counts.add(
          description.components(),
          "component",
          "everyone outside the largest component. No tie joins one component to another",
          everyone.minus(description.largestComponent()));
    }
    counts.add(
        description.isolates().size(), "isolate", "those who have no tie", description.isolates());
    Network.Tidying tidying = network.tidying();
    if (tidying.repeats() + tidying.selfLoops() > 0) {
      SurplusEdges surplus = SurplusEdges.in(data, model, network.directed());
      counts.add(
          tidying.repeats(),
          "merged duplicate",
          "those joined by more than one edge. Such edges count as one tie",
          surplus.repeated());
      counts.add(
          tidying.selfLoops(),
          "ignored self-loop",
          "those with an edge to themselves, which is no tie",
          surplus.looped());
    }
    Group missing = snapshot.missingThreshold();
    if (missing.size() < network.size()) {
      counts.add(
          missing.size(), "missing threshold", "those who have no threshold of their own", missing);
    }
    counts.add(description.ineligible(), "not eligible", "those who may not be subsidized");
    return counts.list;
  }

  private static List<Count> unconvertible(Snapshot snapshot, Description description) {
    Counts counts = new Counts(snapshot);
    counts.add(
        description.unconvertible(),
        "can never be converted:",
        "those who do not last even after every eligible person has been subsidized");
    counts.add(
        description.explicit(),
        "with a threshold above 1",
        "the intransigent, who are green only while subsidized");
    counts.add(
        description.noInfluencers(), "with nobody to influence them", "those whom no tie reaches");
    counts.add(
        description.implicit(),
        "with too few contacts who can stay green",
        "those held back by contacts who cannot be converted themselves");
    return counts.list;
  }

  private static final class Counts {
    private final List<Count> list = new ArrayList<>();
    private final Roster roster;

    Counts(Snapshot snapshot) {
      roster = snapshot.roster();
    }

    void add(String label, String whom, Group people) {
      list.add(new Count(label, "Click to select " + whom + ".", roster, people));
    }

    void add(int number, String noun, String whom, Group people) {
      if (number > 0) {
        add(Words.count(number, noun, noun + "s"), whom, people);
      }
    }

    void add(Group people, String trait, String whom) {
      if (!people.isEmpty()) {
        add(Words.number(people.size()) + " " + trait, whom, people);
      }
    }
  }
}
