package org.stableinfluence.app.panel;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Page;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;

/** The whole panel: sections that scroll, above a strip that stays in sight. */
final class SidePanel extends JPanel {
  SidePanel(Mediator mediator, Dialogs dialogs, List<Component> furtherSections) {
    super(new BorderLayout());
    PanelState state = mediator.state();
    Intents intents = mediator.intents();
    Component answer = new AnswerView(mediator, dialogs).section();
    Stack welcome = welcome(state, intents);
    List<Component> sections =
        new ArrayList<>(
            List.of(
                new PeopleView(mediator, dialogs::setThresholds).section(),
                new SubsidyView(mediator).section(),
                new QuestionView(mediator).section(),
                answer,
                new WhatIfView(state, intents).section(),
                new RunsView(state, intents, dialogs).section()));
    Page page = new Page(welcome);
    sections.forEach(page::add);
    furtherSections.forEach(page::add);
    Stack strip = new Stack(0, new SelectionView(state, intents), new SearchView(state, intents));
    add(page.inScrollPane(), BorderLayout.CENTER);
    add(strip, BorderLayout.SOUTH);

    state.workbench.watch(
        workbench -> {
          welcome.setVisible(workbench.isEmpty());
          sections.forEach(section -> section.setVisible(workbench.isPresent()));
          page.scrollToTop();
        });
    state.freshAnswers.listen(() -> page.scrollTo(answer));
    addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            mediator.setVisible(isShowing());
          }
        });
  }

  private static Stack welcome(PanelState state, Intents intents) {
    JButton example =
        Controls.button(
            "Open Example",
            "Opens Zachary's karate club and finds its optimal seeds.",
            intents::openExample);
    state.openingExample.watch(opening -> example.setEnabled(!opening));
    Paragraph heading = new Paragraph("Whom should you subsidize?", Look.text());
    heading.setFont(Look.heading());
    Stack welcome =
        new Stack(
            10,
            heading,
            new Paragraph(
                "People adopt a behaviour, or turn green, when enough of their contacts have. Stable"
                    + " Influence finds the few people, the seeds, whom you need to subsidize for a"
                    + " while so that it spreads and then lasts.",
                Look.text()),
            new Paragraph(
                "Import a network with File > Import > Network from File, choose one in the Network tab, or start with an example.",
                Look.text()),
            new Flow(0, example));
    welcome.setBorder(BorderFactory.createEmptyBorder(14, 12, 14, 12));
    return welcome;
  }
}
