package org.stableinfluence.app.panel;

import java.awt.Component;
import java.util.Locale;
import java.util.function.Supplier;
import javax.swing.JButton;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.SaveDialog;
import org.stableinfluence.app.thresholds.ThresholdsDialog;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.chart.Chart;

/** The desktop's dialogs that the panel opens. */
record Dialogs(Workspace workspace, Intents intents) {
  void setThresholds() {
    ThresholdsDialog.open(workspace);
  }

  /** A button that asks for a file, and saves a chart in it as {@code png} or {@code svg}. */
  JButton saveButton(Component owner, String ending, Supplier<Chart> chart) {
    String tip =
        ending.equals("svg")
            ? "Saves the chart as a drawing that stays sharp at any size, and whose text can be edited."
            : "Saves the chart as a picture that is fine enough to print.";
    return Controls.button(
        "Save Chart as " + ending.toUpperCase(Locale.ROOT) + "...",
        tip,
        () -> {
          Chart shown = chart.get();
          SaveDialog.ask(workspace.services(), owner, "Save Chart", "adoption." + ending)
              .ifPresent(path -> intents.save(shown, path));
        });
  }
}
