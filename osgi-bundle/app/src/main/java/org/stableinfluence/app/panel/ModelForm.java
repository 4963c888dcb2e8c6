package org.stableinfluence.app.panel;

import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.Options;

/** The controls for how a network is read: thresholds in sight, the rest folded away. */
final class ModelForm extends Stack {
  private final JPanel thresholdRow;
  private final Section more;

  ModelForm(Mediator mediator, Runnable setThresholds) {
    JLabel unit = Controls.label("");
    thresholdRow =
        Controls.row("Adopt when", OptionControl.of(Options.ALPHA, mediator).component(), unit);
    more =
        Section.folded(
            "More options",
            "Direction, weights, costs, eligibility, and thresholds drawn at random.",
            OptionControl.rows(mediator, Options.MODEL.list(), Options.ALPHA, Options.ALPHA_COLUMN),
            new Flow(
                0,
                Controls.button(
                    "Set Thresholds...",
                    "Gives people thresholds of their own: for the selection, drawn at random, or derived from costs and benefits.",
                    setThresholds)));
    add(OptionControl.of(Options.ALPHA_COLUMN, mediator).row());
    add(thresholdRow);
    add(more);
    mediator
        .state()
        .settings
        .watch(settings -> unit.setText(SettingsEditor.afterThreshold(settings.model())));
    mediator.state().overview.watch(this::display);
  }

  private void display(Optional<Overview> overview) {
    more.setRemark(overview.map(Overview::foldedAway).orElse(""));
    thresholdRow.setVisible(overview.map(Overview::usesDefaultThreshold).orElse(true));
    boolean shared = overview.map(Overview::allShareOneThreshold).orElse(true);
    ((JLabel) thresholdRow.getComponent(0)).setText(shared ? "Adopt when" : "If missing, when");
  }
}
