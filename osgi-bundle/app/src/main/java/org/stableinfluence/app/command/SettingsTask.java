package org.stableinfluence.app.command;

import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.program.Method;

/** A command that takes every setting as an option. */
public abstract class SettingsTask extends WorkbenchTask {
  @ContainsTunables public ModelArguments model = new ModelArguments();
  @ContainsTunables public SubsidyArgument subsidy = new SubsidyArgument();
  @ContainsTunables public GoalArguments goal = new GoalArguments();
  @ContainsTunables public EffortArguments effort = new EffortArguments();

  @Tunable(
      description = "Method",
      longDescription =
          "`auto`, or `time-indexed` for the paper's program as written, which suits only very small networks.",
      exampleStringValue = "auto",
      context = "nogui")
  public @Nullable String method;

  SettingsTask(Workspace workspace, String title) {
    super(workspace, title);
  }

  final Settings over(Settings base) {
    return new Settings(
        model.over(base.model()),
        subsidy.or(base.subsidy()),
        goal.or(base.goal()),
        effort.over(base.effort()),
        method == null ? base.method() : Method.named(method));
  }
}
