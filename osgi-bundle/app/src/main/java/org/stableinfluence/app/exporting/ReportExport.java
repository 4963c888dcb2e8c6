package org.stableinfluence.app.exporting;

import java.awt.Dimension;
import java.util.List;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.workbench.Exports;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.Naming;

/** Export Report: asks whose names it may show, and then for the file. */
public final class ReportExport {
  public static final String TIP =
      "One HTML file with the result, the figure, the studies and a methods paragraph.";

  /** What was last chosen, until Cytoscape is closed. */
  private static volatile Naming names = Naming.AUTO;

  private ReportExport() {}

  /** For Swing's thread, and never from a task. */
  public static void open(Workbench workbench) {
    ExportDialog dialog = new ExportDialog(workbench, "Export Report");
    if (!dialog.hasRun()) {
      return;
    }
    Choice<Naming> list =
        new Choice<>(
            FigureOptions.NAMES.meaning(),
            each -> (each == Naming.AUTO ? Naming.ON : each).label(),
            chosen -> names = chosen);
    list.display(List.of(Naming.AUTO, Naming.SEEDS, Naming.OFF), names);
    Stack form =
        new Stack(
            6,
            Paragraph.hint(TIP + " A name that you withhold becomes “Person 1”, and so on."),
            Controls.row(FigureOptions.NAMES.label(), list),
            dialog.message());
    form.setPreferredSize(new Dimension(380, 140));
    dialog.show(
        form,
        List.of(
            dialog.saveButton(
                "Save...", TIP, "report.html", file -> Exports.report(workbench, file, names))));
  }
}
