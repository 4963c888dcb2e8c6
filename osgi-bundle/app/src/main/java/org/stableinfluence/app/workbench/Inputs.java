package org.stableinfluence.app.workbench;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.stableinfluence.app.network.ColumnWriter;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;

/** Edits a network's input columns. Each edit is one Undo step. */
public final class Inputs {
  private final Workbench workbench;

  Inputs(Workbench workbench) {
    this.workbench = workbench;
  }

  /** The node columns that can be chosen for thresholds, costs or eligibility. */
  public List<String> nodeColumns() {
    workbench.requireOpen();
    return NetworkReading.inputColumns(workbench.network().getDefaultNodeTable());
  }

  /** The edge columns that can be chosen as weights or as the tie filter. */
  public List<String> edgeColumns() {
    workbench.requireOpen();
    return NetworkReading.inputColumns(workbench.network().getDefaultEdgeTable());
  }

  /**
   * Writes these nodes' thresholds to {@code Influence::alpha} as shares, and makes the settings
   * read that column. Everyone else keeps the threshold they had, wherever it came from.
   *
   * @return sentences on where the thresholds came from
   */
  public List<String> setThresholds(ThresholdSource source, Collection<CyNode> nodes) {
    return new ThresholdEditor(workbench).set(source, nodes);
  }

  /** The nodes marked in the subsidy column. Reads no other column. */
  public List<CyNode> subsidized() {
    workbench.requireOpen();
    CyNetwork network = workbench.network();
    CyColumn column = network.getDefaultNodeTable().getColumn(NodeColumn.SUBSIDY.name());
    return column == null
        ? List.of()
        : network.getNodeList().stream()
            .filter(
                node ->
                    Cells.yesNo(network.getRow(node).get(column.getName(), column.getType()))
                        .orElse(false))
            .toList();
  }

  /**
   * Adds these nodes to the subsidy, or takes them out of it.
   *
   * @param whatIf whether to run the dynamics too, in the same Undo step; that run replaces the
   *     last what-if run
   */
  public void subsidize(Collection<CyNode> nodes, boolean subsidized, boolean whatIf) {
    Set<CyNode> seeds = new HashSet<>(subsidized());
    if (subsidized) {
      seeds.addAll(nodes);
    } else {
      nodes.forEach(seeds::remove);
    }
    replaceSubsidy(subsidized ? "Subsidize Nodes" : "Remove Subsidy", seeds, whatIf);
  }

  /** Subsidizes these nodes and no others; {@code whatIf} is as in {@link #subsidize}. */
  public void replaceSubsidy(Collection<CyNode> nodes, boolean whatIf) {
    replaceSubsidy("Set Subsidy", new HashSet<>(nodes), whatIf);
  }

  private void replaceSubsidy(String title, Set<CyNode> seeds, boolean whatIf) {
    Optional<Answer> answer = whatIf ? Optional.of(simulate(seeds)) : Optional.empty();
    workbench.commit(
        title,
        (old, edit) -> {
          mark(seeds, edit);
          return answer.isEmpty()
              ? old
              : workbench.present(old.adding(Run.Kind.WHAT_IF, false, answer.get()), edit);
        });
  }

  void mark(Set<CyNode> seeds, Edit edit) {
    ColumnWriter writer = workbench.writer(edit);
    NodeColumn.INPUTS.forEach(writer::create);
    writer.write(NodeColumn.SUBSIDY, workbench.network().getNodeList(), seeds::contains);
  }

  /** The seeds that {@link #whatIf} starts from. */
  public Set<CyNode> seedsOnShow() {
    return new WhatIf(workbench).seeds();
  }

  /**
   * Continues the run on show, with its own settings, and these nodes added to its seeds or taken
   * out.
   */
  public void whatIf(Collection<CyNode> nodes, boolean subsidized) {
    WhatIf whatIf = new WhatIf(workbench);
    Set<CyNode> seeds = whatIf.seeds();
    nodes.forEach(subsidized ? seeds::add : seeds::remove);
    whatIf.run(seeds);
  }

  /** Subsidizes the run's seeds and no others; {@code whatIf} is as in {@link #subsidize}. */
  public void takeSeeds(Run run, boolean whatIf) {
    workbench.requireOpen();
    Answer answer = run.answer();
    replaceSubsidy(
        answer.snapshot().roster().nodes(workbench.network(), answer.outcome().seeds()), whatIf);
  }

  /** Tells the optimizer what to do with these nodes. */
  public void lock(Collection<CyNode> nodes, Lock lock) {
    workbench.commit(
        lock == Lock.FREE ? "Unlock Nodes" : "Lock Nodes",
        (old, edit) -> {
          workbench
              .writer(edit)
              .write(NodeColumn.LOCK, nodes, node -> lock == Lock.FREE ? null : lock.label());
          return old;
        });
  }

  private Answer simulate(Set<CyNode> nodes) {
    Settings settings = workbench.settings();
    Snapshot snapshot = workbench.snapshot(settings.model());
    Group seeds = snapshot.roster().people(nodes);
    return Answer.simulated(settings, snapshot.withSubsidized(seeds), seeds);
  }
}
