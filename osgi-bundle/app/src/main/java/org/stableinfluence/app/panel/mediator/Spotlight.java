package org.stableinfluence.app.panel.mediator;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.explain.Explanation;
import org.stableinfluence.explain.Threshold;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.text.Words;

/**
 * The selected nodes: what became of them, and what can be done with them.
 *
 * @param people the selection as people of the shown run
 * @param locks the locks that the selected people have
 */
public record Spotlight(
    String title,
    String story,
    Group people,
    boolean canSubsidize,
    boolean canRemove,
    Set<Lock> locks) {

  /** Reads the selection, which takes time on a large network. */
  static Optional<Spotlight> of(Workbench workbench, Optional<Snapshot> now, OptionalInt step) {
    List<CyNode> nodes = workbench.selection();
    if (nodes.isEmpty()) {
      return Optional.empty();
    }
    Optional<Answer> shown = workbench.shown().map(Run::answer);
    Group people =
        shown.map(answer -> answer.snapshot().roster().people(nodes)).orElse(Group.NOBODY);
    String story = "";
    if (shown.isPresent()) {
      story =
          (shown.get().evaluation().forecast().isPresent()
                  ? overWorlds(shown.get().evaluation(), people)
                  : "")
              + story(shown.get().outcome(), people, nodes.size(), step);
    } else if (now.isPresent() && nodes.size() == 1) {
      Population population = now.get().population();
      story =
          now.get().roster().person(nodes.get(0)).stream()
              .mapToObj(
                  person ->
                      "At the start: " + Threshold.tally(population, person, Group.NOBODY) + ".")
              .collect(Collectors.joining());
    }
    Set<CyNode> seeds = workbench.inputs().seedsOnShow();
    return Optional.of(
        new Spotlight(
            nodes.size() == 1 ? name(workbench, nodes.get(0)) : Words.people(nodes.size()),
            story,
            people,
            !seeds.containsAll(nodes),
            nodes.stream().anyMatch(seeds::contains),
            now.map(snapshot -> locks(snapshot, nodes)).orElse(Set.of())));
  }

  private static String name(Workbench workbench, CyNode node) {
    String name = workbench.network().getRow(node).get(CyNetwork.NAME, String.class);
    return name == null || name.isBlank() ? "a person without a name" : Cells.quoted(name);
  }

  private static String overWorlds(Evaluation run, Group people) {
    if (people.isEmpty()) {
      return "";
    }
    String expected =
        people.size() == 1
            ? "Chance of lasting: "
                + Words.percent(
                    run.forecast().orElseThrow().chanceOfLasting().get(people.toArray()[0]))
            : Headline.rounded(run.adoption(people), 1) + " adopt on average";
    return expected + ". At the recorded thresholds: ";
  }

  private static String story(Outcome outcome, Group people, int selected, OptionalInt step) {
    if (people.isEmpty()) {
      return "Added to the network after this run.";
    }
    if (selected == 1) {
      int person = people.toArray()[0];
      return step.isPresent()
          ? Explanation.atStep(outcome, person, step.getAsInt())
          : Explanation.of(outcome, person);
    }
    Map<Role, Integer> roles = new EnumMap<>(Role.class);
    people.stream().forEach(person -> roles.merge(outcome.role(person), 1, Integer::sum));
    return Words.list(
            roles.entrySet().stream().map(role -> counted(role.getKey(), role.getValue())).toList())
        + ".";
  }

  private static String counted(Role role, int number) {
    boolean noun = role == Role.SEED || role == Role.LASTING;
    return Words.count(number, role.label(), role.label() + (noun ? "s" : ""));
  }

  private static Set<Lock> locks(Snapshot snapshot, List<CyNode> nodes) {
    return snapshot.roster().people(nodes).stream()
        .mapToObj(
            person -> {
              Lock unlessIn = snapshot.lockedOut().contains(person) ? Lock.OUT : Lock.FREE;
              return snapshot.lockedIn().contains(person) ? Lock.IN : unlessIn;
            })
        .collect(Collectors.toUnmodifiableSet());
  }
}
