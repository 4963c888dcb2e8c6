package org.stableinfluence.app.command;

import org.cytoscape.work.TaskMonitor;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.option.Settings;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.StudyOptions;

/** The command that runs a study. */
public final class StudyTask extends SettingsTask {
  private final StudyKind kind;

  StudyTask(Workspace workspace, StudyKind kind) {
    super(
        workspace, kind.title(), Settings.join(Settings.OF_STUDY, StudyOptionList.of(kind).list()));
    this.kind = kind;
  }

  @Override
  protected Reply reply(Workbench workbench, TaskMonitor monitor) {
    StudyOptions own = StudyOptionList.of(kind).read(options.typed());
    StudyRun done = workbench.studies().run(asked(workbench), kind, own, watcher(monitor));
    monitor.setStatusMessage("The study has ended.");
    return new Reply(done.findings().summary(), done.json());
  }

  private StudyMonitor watcher(TaskMonitor monitor) {
    return new StudyMonitor() {
      private String shown = "";

      @Override
      public boolean cancelled() {
        return StudyTask.this.cancelled();
      }

      @Override
      public void progress(double shareDone, String doing) {
        monitor.setProgress(shareDone);
        // Cytoscape logs each message, so the running count is left to the bar.
        String phase = doing.replaceFirst(":.*", "");
        if (!phase.equals(shown)) {
          shown = phase;
          monitor.setStatusMessage(phase + ". Cancel keeps what has been found.");
        }
      }
    };
  }
}
