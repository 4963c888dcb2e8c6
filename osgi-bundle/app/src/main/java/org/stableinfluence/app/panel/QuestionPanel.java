package org.stableinfluence.app.panel;

import java.awt.CardLayout;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Page;
import org.stableinfluence.app.panel.widgets.Paragraph;

/** The panel on the left: the network, the question and its buttons; or else a welcome. */
final class QuestionPanel extends JPanel {
  private final SearchView search;

  QuestionPanel(Mediator mediator, Dialogs dialogs) {
    CardLayout cards = new CardLayout();
    setLayout(cards);
    search = new SearchView(mediator);
    Page page =
        Page.ofPaper(
            new PeopleView(mediator, help(dialogs)),
            new QuestionForm(mediator, dialogs::setThresholds),
            new WhatIfView(mediator.state(), mediator.intents()));
    add(page.above(search), "question");
    add(welcome(mediator, dialogs).inScrollPane(), "welcome");
    mediator
        .state()
        .workbench
        .watch(
            workbench -> {
              cards.show(this, workbench.isPresent() ? "question" : "welcome");
              page.scrollToTop();
            });
  }

  SearchView search() {
    return search;
  }

  private static JButton help(Dialogs dialogs) {
    return Controls.link(
        "Help", "Opens the tutorial and the manual. They need no connection.", dialogs::help);
  }

  private static Page welcome(Mediator mediator, Dialogs dialogs) {
    PanelState state = mediator.state();
    JButton example =
        Controls.filled(
            "Open Example",
            "Opens Zachary's karate club and finds its optimal seeds.",
            mediator.intents()::openExample);
    state.openingExample.watch(opening -> example.setEnabled(!opening));
    Paragraph heading = Paragraph.heading("Whom should you subsidize?");
    heading.setFont(Look.title());
    Paragraph refusal = new Paragraph("", Look.error());
    state.refusal.watch(
        refused ->
            refusal.display(
                refused
                    .filter(any -> state.workbench.get().isEmpty())
                    .map(PanelState.Refusal::message)
                    .orElse("")));
    return Page.ofPaper(
        heading,
        new Paragraph(
            "People adopt a behaviour, or turn green, when enough of their contacts have. Stable Influence finds the few people, the seeds, whom you need to subsidize for a while so that it spreads and then lasts.\n",
            Look.text()),
        new Flow(
            6,
            example,
            Controls.outlined(
                "Import Network or Survey...",
                "Opens your own table, workbook, survey export or network file.",
                dialogs::importNetwork)),
        new Flow(
            12,
            help(dialogs),
            Controls.link(
                "Generate a network...",
                "Makes one of the paper's networks, or an example.",
                dialogs::generate)),
        refusal);
  }
}
