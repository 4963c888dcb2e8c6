package org.stableinfluence.app.workbench;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.History;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;

/**
 * A change of seeds that continues the run on show: with its seeds, its people and its settings.
 */
final class WhatIf {
  private final Workbench workbench;
  private final Optional<Run> shown;

  WhatIf(Workbench workbench) {
    this.workbench = workbench;
    shown = workbench.shown();
  }

  /** Those on show, or without a run those in the subsidy column. */
  Set<CyNode> seeds() {
    return shown.map(this::seedsOf).orElseGet(this::marked);
  }

  /** Marks in the subsidy column that no run holds are kept as a run of their own. */
  void run(Set<CyNode> seeds) {
    Answer answer = answer(seeds);
    Set<CyNode> marked = marked();
    boolean wouldBeLost =
        !marked.isEmpty()
            && !marked.equals(seeds())
            && !marked.equals(seeds)
            && workbench.runs().stream().noneMatch(run -> seedsOf(run).equals(marked));
    Optional<Answer> earlier = wouldBeLost ? Optional.of(answer(marked)) : Optional.empty();
    boolean oneOff = shown.filter(Run::oneOff).isPresent();
    workbench.commit(
        "What If",
        (old, edit) -> {
          History kept =
              earlier
                  .map(own -> old.adding(Run.Kind.GIVEN_SEEDS, oneOff, own))
                  .map(with -> with.renaming(with.shownId(), "Earlier subsidy"))
                  .orElse(old);
          workbench.inputs().mark(seeds, edit);
          return workbench.present(kept.adding(Run.Kind.WHAT_IF, oneOff, answer), edit);
        });
  }

  /** The network is read again only for people whom the run does not know. */
  private Answer answer(Set<CyNode> nodes) {
    Settings settings = shown.map(run -> run.answer().settings()).orElse(workbench.settings());
    Snapshot snapshot =
        shown
            .map(run -> run.answer().snapshot())
            .filter(then -> then.roster().people(nodes).size() == nodes.size())
            .orElseGet(() -> workbench.snapshot(settings.model()));
    Group seeds = snapshot.roster().people(nodes);
    return Answer.simulated(settings, snapshot.withSubsidized(seeds), seeds);
  }

  private Set<CyNode> marked() {
    return new HashSet<>(workbench.inputs().subsidized());
  }

  private Set<CyNode> seedsOf(Run run) {
    return new HashSet<>(
        run.answer()
            .snapshot()
            .roster()
            .nodes(workbench.network(), run.answer().outcome().seeds()));
  }
}
