package org.stableinfluence.app.panel;

import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.panel.mediator.Census;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.Result;
import org.stableinfluence.app.panel.mediator.Spotlight;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Links;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.TextTable;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.model.Group;
import org.stableinfluence.text.Words;

/** "What if": the user's own subsidy and locks, and the groups that hold out against a run. */
final class WhatIfView {
  private static final int HOLDOUT_ROWS = 4;

  private final PanelState state;
  private final Intents intents;
  private final Links marks = new Links();
  private final JButton take;
  private final JButton run;
  private final JButton clear;
  private final JButton unlock;
  private final Paragraph holdoutCaption = new Paragraph();
  private final TextTable<Result.Holdout> holdouts =
      new TextTable<>(
          "Click a group to select its members in the network.",
          HOLDOUT_ROWS,
          List.of(
              TextTable.Column.text("Holdout group", 4, Result.Holdout::names),
              TextTable.Column.number("People", 1, group -> group.members().size())));

  WhatIfView(PanelState state, Intents intents) {
    this.state = state;
    this.intents = intents;
    take =
        Controls.button(
            "Take Seeds as Subsidy",
            "Marks the seeds on show, and nobody else, in the column Influence::subsidy, so that you can change them.",
            intents::takeShownSeeds);
    run =
        Controls.button(
            "Run Dynamics",
            "Shows what follows from subsidizing the people marked in the column Influence::subsidy.",
            intents::runDynamics);
    clear =
        Controls.button(
            "Clear Subsidy", "Takes everyone out of the subsidy.", intents::clearSubsidy);
    unlock =
        Controls.button("Unlock All", "Lets the search choose freely again.", intents::unlockAll);
    holdouts.onSelection(
        groups ->
            intents.select(
                groups.stream().map(Result.Holdout::members).reduce(Group.NOBODY, Group::plus)));
    state.overview.watch(ignored -> display());
    state.result.watch(ignored -> display());
    state.refusal.watch(ignored -> display());
    state.spotlight.watch(
        selected -> {
          Group people = selected.map(Spotlight::people).orElse(Group.NOBODY);
          holdouts.select(group -> people.containsAll(group.members()));
        });
  }

  Section section() {
    return Section.of(
        "What if",
        "Try seeds of your own, and see who holds out.",
        Paragraph.hint(
            "Select people in the network to read why they did or did not adopt, to subsidize"
                + " them, or to lock them in or out of the search."),
        new Flow(2, take, run, clear, unlock),
        marks,
        holdoutCaption,
        holdouts);
  }

  private void display() {
    Optional<Census> census = state.overview.get().flatMap(Overview::census);
    Optional<Snapshot> now = census.map(Census::snapshot);
    boolean subsidized = now.filter(snapshot -> !snapshot.subsidized().isEmpty()).isPresent();
    marks.display(Counts.links(census.map(Census::marks).orElse(List.of()), intents));
    take.setEnabled(
        state.isReady()
            && state.result.get().filter(result -> !result.seeds().isEmpty()).isPresent());
    run.setEnabled(state.isReady());
    clear.setVisible(subsidized);
    unlock.setVisible(
        now.filter(snapshot -> !snapshot.lockedIn().plus(snapshot.lockedOut()).isEmpty())
            .isPresent());

    List<Result.Holdout> groups = state.result.get().map(Result::holdouts).orElse(List.of());
    holdoutCaption.display(
        groups.isEmpty()
            ? ""
            : "This run leaves "
                + Words.count(groups.size(), "holdout group", "holdout groups")
                + ". "
                + HoldoutGroup.MEANING);
    holdouts.display(groups);
    holdouts.setVisible(!groups.isEmpty());
  }
}
