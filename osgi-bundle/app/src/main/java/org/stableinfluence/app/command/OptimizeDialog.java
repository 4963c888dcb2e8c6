package org.stableinfluence.app.command;

import java.util.List;
import java.util.Map;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Scope;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;

/** The menu item Find Optimal Seeds. */
public final class OptimizeDialog extends RunDialog {
  private static final String EVERYONE = "Convert everyone";
  private static final String BUDGET = "Spend a budget";

  @Tunable(
      description = "Goal:",
      tooltip =
          "The cheapest seeds that convert everyone, or the most lasting adoption that a budget buys",
      gravity = 4)
  public ListSingleSelection<String> goal = new ListSingleSelection<>(List.of(EVERYONE, BUDGET));

  @Tunable(
      description = "By step (optional):",
      tooltip = "Everyone who can be converted must be green from this step on",
      dependsOn = "goal=" + EVERYONE,
      gravity = 5)
  public String deadline;

  @Tunable(
      description = "Budget:",
      tooltip = "Each seed costs 1, unless the network has costs",
      dependsOn = "goal=" + BUDGET,
      gravity = 6)
  public String budget = "3";

  @Tunable(
      description = "Time limit (seconds):",
      tooltip = "After that, the best plan so far is the answer",
      gravity = 7)
  public String timeLimit;

  OptimizeDialog(Workspace workspace) {
    super(workspace, "Find Optimal Seeds");
    timeLimit = initial.text(Options.TIME_LIMIT);
    deadline = initial.text(GoalOptions.DEADLINE);
    if (initial.goal() instanceof Goal.SpendBudget) {
      goal.setSelectedValue(BUDGET);
      budget = initial.text(GoalOptions.BUDGET);
    }
  }

  @Override
  Settings over(Settings base) {
    return super.over(base)
        .with(
            Map.of(
                Options.TIME_LIMIT.name(),
                timeLimit,
                GoalOptions.BUDGET.name(),
                ifChosen(goal, BUDGET, budget, "budget"),
                GoalOptions.DEADLINE.name(),
                EVERYONE.equals(goal.getSelectedValue()) ? deadline : ""));
  }

  @Override
  Run run(Workbench workbench, Settings asked, TaskMonitor monitor) {
    return workbench
        .search()
        .optimize(
            asked, Scope.NETWORK, new SearchProgress(monitor, asked.effort(), this::cancelled));
  }
}
