package org.stableinfluence.app.panel;

import java.awt.Rectangle;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.Spotlight;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;

/** The selected people: why they did or did not adopt, and what can be done with them. */
final class WhatIfView extends Stack {
  WhatIfView(PanelState state, Intents intents) {
    Paragraph title = Paragraph.heading("");
    Paragraph story = new Paragraph();
    JButton subsidize =
        Controls.outlined(
            "Subsidize",
            "Adds the selected people to the seeds of the run on show, and shows at once what follows.",
            () -> intents.subsidizeSelection(true));
    JButton remove =
        Controls.outlined(
            "Unsubsidize",
            "Takes the selected people out of the seeds of the run on show, and shows at once what follows.",
            () -> intents.subsidizeSelection(false));
    Choice<Lock> lock =
        new Choice<>(
            "What Find Optimal Seeds must do with the selected people: make them seeds in every plan (in), in none (out), or choose freely.",
            WhatIfView::label,
            intents::lockSelection);
    lock.getAccessibleContext().setAccessibleName("Lock");
    Flow edits = new Flow(4, subsidize, remove, lock);
    Paragraph hint =
        Paragraph.hint(
            "Select people in the network to see why they adopt or not, to subsidize them, or to lock them in or out.");
    setBorder(BorderFactory.createEmptyBorder(5, 0, 0, 0));
    Stream.of(title, hint, story, edits).forEach(this::add);
    state.spotlight.watch(
        selected -> {
          title.display(
              selected.map(spotlight -> "Selected: " + spotlight.title()).orElse("What if?"));
          story.display(selected.map(Spotlight::story).orElse(""));
          hint.setVisible(selected.isEmpty());
          edits.setVisible(selected.isPresent());
          if (selected.isPresent()) {
            // Open options may have pushed it out of sight.
            SwingUtilities.invokeLater(() -> scrollRectToVisible(new Rectangle(getSize())));
          }
          selected.ifPresent(
              spotlight -> {
                subsidize.setEnabled(spotlight.canSubsidize());
                remove.setEnabled(spotlight.canRemove());
                Set<Lock> locks = spotlight.locks();
                lock.display(
                    List.of(Lock.FREE, Lock.IN, Lock.OUT),
                    locks.size() == 1 ? locks.iterator().next() : null);
              });
        });
  }

  private static String label(Lock lock) {
    return switch (lock) {
      case FREE -> "Not locked";
      case IN -> "Locked in";
      case OUT -> "Locked out";
    };
  }
}
