package org.stableinfluence.app.panel;

import java.util.List;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;

/** The selected people, kept in sight: why they did or did not adopt, and the what-if edits. */
final class SelectionView extends Stack {

  SelectionView(PanelState state, Intents intents) {
    super(2);
    Paragraph title = new Paragraph();
    title.setFont(Look.bold());
    Paragraph story = new Paragraph();
    JButton subsidize =
        Controls.button(
            "Subsidize",
            "Adds the selected people to the seeds, and shows at once what follows.",
            () -> intents.subsidizeSelection(true));
    JButton remove =
        Controls.button(
            "Unsubsidize",
            "Takes the selected people out of the seeds, and shows at once what follows.",
            () -> intents.subsidizeSelection(false));
    Choice<Lock> lock =
        new Choice<>(
            "What Find Optimal Seeds must do with the selected people: make them seeds in every plan (in), in none (out), or choose freely.",
            SelectionView::label,
            intents::lockSelection);
    lock.getAccessibleContext().setAccessibleName("Lock");
    add(title);
    add(story);
    add(new Flow(2, subsidize, remove, lock));
    setOpaque(true);
    setBackground(Look.paper());
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Look.rule()),
            BorderFactory.createEmptyBorder(5, 8, 3, 8)));
    state.spotlight.watch(
        selected -> {
          setVisible(selected.isPresent());
          selected.ifPresent(
              spotlight -> {
                title.display("Selected: " + spotlight.title());
                story.display(spotlight.story());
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
