package org.stableinfluence.app.command;

import java.util.List;
import java.util.Map;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Scope;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;

/**
 * The menu item Run Dynamics. It starts from the network's settings, and its choices become them.
 */
public class RunDialog extends DialogTask {
  private static final String TEMPORARY = "Until adoption stops growing";
  private static final String FIXED = "For a number of steps";

  @Tunable(
      description = "Threshold of those who have none:",
      tooltip = "The share of contacts who must be green first: 0.5, 50% or 1/2",
      gravity = 1)
  public String alpha;

  @Tunable(
      description = "Subsidize the seeds:",
      tooltip = "Seeds are green while the subsidy lasts, whatever their contacts do",
      gravity = 2)
  public ListSingleSelection<String> subsidy = new ListSingleSelection<>(List.of(TEMPORARY, FIXED));

  @Tunable(
      description = "Number of steps:",
      tooltip = "1 or more",
      dependsOn = "subsidy=" + FIXED,
      gravity = 3)
  public String duration;

  final Settings initial;

  RunDialog(Workspace workspace, String title) {
    super(workspace, title);
    initial = workspace.current().map(Workbench::settings).orElse(Settings.DEFAULT);
    alpha = initial.text(Options.ALPHA);
    subsidy.setSelectedValue(initial.subsidy().isTemporary() ? TEMPORARY : FIXED);
    duration = Integer.toString(initial.subsidy().duration().orElse(3));
  }

  /** The settings with what was typed laid over them. */
  Settings over(Settings base) {
    return base.with(
        Map.of(
            Options.ALPHA.name(),
            alpha,
            Options.DURATION.name(),
            ifChosen(subsidy, FIXED, duration, "number of steps")));
  }

  /** The text of a field that belongs to one choice in a list, and must then be filled in. */
  static String ifChosen(
      ListSingleSelection<String> list, String choice, String text, String what) {
    return choice.equals(list.getSelectedValue()) ? Typed.required(text, what) : "";
  }

  Run run(Workbench workbench, Settings asked, TaskMonitor monitor) {
    return workbench.simulate(asked, Scope.NETWORK);
  }

  @Override
  protected final void check() {
    over(initial);
  }

  @Override
  protected final Reply reply(Workbench workbench, TaskMonitor monitor) {
    Reply reply = Replies.of(run(workbench, over(workbench.settings()), monitor));
    monitor.showMessage(TaskMonitor.Level.INFO, reply.text());
    return reply;
  }
}
