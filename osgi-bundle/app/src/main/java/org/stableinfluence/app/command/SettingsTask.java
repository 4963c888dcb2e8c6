package org.stableinfluence.app.command;

import java.util.List;
import org.cytoscape.work.ContainsTunables;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;

/** A command that takes settings as its options. */
public abstract class SettingsTask extends WorkbenchTask {
  @ContainsTunables public final Tunables options;

  SettingsTask(Workspace workspace, String title, List<Option> options) {
    super(workspace, title);
    this.options = new Tunables(options);
  }

  /** A script's question is what it says, whatever the panel was last left at. */
  final Settings asked(Workbench workbench) {
    return workbench
        .settings()
        .withQuestion(Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE)
        .with(options.typed());
  }
}
