package org.stableinfluence.app.panel;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.panel.widgets.Tabs;

/** The panel on the right: the run on show, part by part, then all runs and the studies. */
final class ResultsPanel extends JPanel {
  private static final String ANSWER = "Answer";
  private static final String SEEDS = "Seeds";
  private static final String GROUPS = "Groups";
  private static final String HOLDOUTS = "Holdouts";
  private static final String RUNS = "Runs";
  private static final String STUDIES = "Studies";
  private static final int WIDTH_IN_EMS = 36;
  private static final int HEIGHT_IN_EMS = 60;

  ResultsPanel(Mediator mediator, Dialogs dialogs) {
    super(new BorderLayout());
    PanelState state = mediator.state();
    PeopleTables tables = new PeopleTables(mediator, dialogs);
    Tabs tabs = new Tabs();
    tabs.add(
        ANSWER, "The run that the network shows.", new AnswerView(mediator, dialogs).component());
    tabs.add(SEEDS, "Whom it subsidizes.", tables.seeds());
    tabs.add(GROUPS, "Its result in each group.", tables.groups());
    tabs.add(HOLDOUTS, "Those who hold one another back.", tables.holdouts());
    tabs.add(
        RUNS,
        "All runs on this network, to show again or compare.",
        new RunsView(state, mediator.intents(), dialogs).component());
    tabs.add(
        STUDIES,
        "Questions that take many plans or runs to answer.",
        new StudiesView(mediator, dialogs).component());
    state.result.watch(
        shown -> {
          tabs.offer(SEEDS, shown.filter(result -> !result.seeds().isEmpty()).isPresent());
          tabs.offer(GROUPS, shown.filter(result -> !result.groups().isEmpty()).isPresent());
          tabs.offer(HOLDOUTS, shown.filter(result -> !result.holdouts().isEmpty()).isPresent());
        });
    state.runs.watch(runs -> tabs.offer(RUNS, !runs.isEmpty()));
    state.workbench.watch(workbench -> tabs.offer(STUDIES, workbench.isPresent()));
    state.freshAnswers.listen(() -> tabs.select(ANSWER));
    state.freshStudies.listen(() -> tabs.select(STUDIES));
    add(tabs);
    add(notice(mediator), BorderLayout.SOUTH);
    setBackground(Look.tint());
    setPreferredSize(
        new Dimension(WIDTH_IN_EMS * Look.font().getSize(), HEIGHT_IN_EMS * Look.font().getSize()));
  }

  private static Component notice(Mediator mediator) {
    Paragraph message = new Paragraph();
    Stack notice =
        new Stack(
            0,
            message,
            new Flow(
                0,
                Controls.link(
                    "Dismiss", "Puts this message away.", mediator.intents()::dismissNotice)));
    notice.setBorder(BorderFactory.createEmptyBorder(5, 12, 3, 12));
    mediator
        .state()
        .notice
        .watch(
            told -> {
              message.setForeground(told.failed() ? Look.error() : Look.text());
              message.display(told.message());
              notice.setVisible(message.isVisible());
            });
    return notice;
  }
}
