package org.stableinfluence.app.studies;

import java.awt.Component;
import org.cytoscape.application.swing.CySwingApplication;
import org.stableinfluence.app.panel.widgets.SaveDialog;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.platform.Reply;

/** The menu item Export Report. */
public final class ReportDialog extends FindingsTasks.DeskTask {
  static final String TITLE = "Export Report";
  static final String FILE_NAME = "report.html";

  ReportDialog(Desks desks) {
    super(desks, TITLE);
  }

  @Override
  Reply reply(Desk desk) {
    desk.workbench().requireShown();
    Component owner = services().get(CySwingApplication.class).getJFrame().getRootPane();
    String sentence =
        EventThread.call(() -> SaveDialog.ask(services(), owner, TITLE, FILE_NAME))
            .map(file -> Exports.report(services(), desk, file))
            .orElse("No report was written.");
    return Reply.saying(sentence, json -> {});
  }
}
