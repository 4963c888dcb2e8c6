package org.stableinfluence.app.panel;

import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.text.Words;

/** The foot of the panel: the main button, the search under way, and what was refused. */
final class SearchView extends Stack {
  private static final int TICK = 250;
  private static final int BAR_UNITS = 1000;

  private final PanelState state;
  private final Paragraph refusal = new Paragraph("", Look.error());
  private final Stack refusalBox;
  private final Paragraph best = new Paragraph();
  private final Paragraph obstacle = new Paragraph("", Look.error());
  private final JProgressBar bar = Look.small(new JProgressBar(0, BAR_UNITS));
  private final JButton button;
  private final Timer clock = new Timer(TICK, event -> showTime());
  private long started;

  SearchView(PanelState state, Intents intents) {
    this.state = state;
    button =
        Controls.button(
            "",
            "",
            () -> {
              if (state.search.get().isPresent()) {
                intents.stop();
              } else {
                intents.findOptimalSeeds();
              }
            });
    button.setFont(Look.bold());
    Look.tip(
        bar,
        "The time spent, out of the time limit. The search ends sooner if it proves its plan best.");
    bar.setStringPainted(true);
    refusalBox =
        new Stack(
            0,
            refusal,
            new Flow(
                0, Controls.link("Dismiss", "Puts this message away.", intents::dismissRefusal)));
    add(refusalBox);
    add(obstacle);
    add(best);
    add(Controls.line(button, bar));
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Look.rule()),
            BorderFactory.createEmptyBorder(4, 8, 4, 8)));
    state.workbench.watch(ignored -> display());
    state.overview.watch(ignored -> display());
    state.refusal.watch(ignored -> display());
    state.search.watch(ignored -> display());
  }

  private void display() {
    Optional<PanelState.Progress> search = state.search.get();
    setVisible(state.workbench.get().isPresent() || state.refusal.get().isPresent());
    refusal.display(state.refusal.get().map(PanelState.Refusal::message).orElse(""));
    refusalBox.setVisible(state.refusal.get().isPresent());
    obstacle.display(
        state.overview.get().flatMap(Overview::problem).isPresent()
            ? "First settle the problem under \"People and ties\"."
            : "");
    best.display(search.map(PanelState.Progress::best).orElse(""));
    button.setText(search.isPresent() ? "Stop" : "Find Optimal Seeds");
    button.setEnabled(search.isPresent() || state.isReady());
    Look.tip(
        button,
        search.isPresent()
            ? "Ends the search, and keeps the best plan so far."
            : "Searches for the seeds that best answer the question, and colours the network by the result.");
    bar.setVisible(search.isPresent());
    if (search.isEmpty()) {
      clock.stop();
    } else if (!clock.isRunning()) {
      started = System.nanoTime() - Math.round(search.get().seconds() * 1e9);
      clock.start();
      showTime();
    }
  }

  private void showTime() {
    double seconds = (System.nanoTime() - started) / 1e9;
    double limit = state.search.get().map(PanelState.Progress::timeLimit).orElse(seconds);
    bar.setValue((int) (BAR_UNITS * Math.min(1, seconds / limit)));
    bar.setString(Words.number(Math.floor(seconds)) + " s");
  }
}
