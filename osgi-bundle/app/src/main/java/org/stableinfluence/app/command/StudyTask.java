package org.stableinfluence.app.studies;

import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.command.EffortArguments;
import org.stableinfluence.app.command.GoalArguments;
import org.stableinfluence.app.command.ModelArguments;
import org.stableinfluence.app.command.SubsidyArgument;
import org.stableinfluence.app.command.WorkbenchTask;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;

/** The command that runs a study. */
public final class StudyTask extends SettingsTask {
  private final StudyKind kind;

  StudyTask(Workspace workspace, StudyKind kind) {
    super(workspace, kind.title(), Settings.join(Settings.OF_STUDY, StudyOptionList.of(kind).list()));
    this.kind = kind;
  }

  @Override
  protected Reply reply(Workbench workbench, TaskMonitor monitor) {
    StudyOptions own = StudyOptionList.of(kind).read(options.typed());
    StudyRun done = workbench.studies().run(asked(workbench), kind, own, watcher(monitor));
    monitor.setStatusMessage("The study has ended.");
    return Replies.of(done);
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
