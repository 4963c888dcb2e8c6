package org.stableinfluence.app.command;

import java.util.List;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** A command on one run: the one in its {@code run} option, or else the one shown. */
public abstract class RunTask extends WorkbenchTask {
  @Tunable(
      description = "Run",
      longDescription = "The run's number or name; by default the one shown.",
      exampleStringValue = "1",
      context = "nogui")
  public @Nullable String run;

  RunTask(Workspace workspace, String title) {
    super(workspace, title);
  }

  abstract Reply reply(Workbench workbench, Run chosen);

  @Override
  protected final Reply reply(Workbench workbench, TaskMonitor monitor) {
    return reply(
        workbench, run == null ? workbench.requireShown() : find(workbench.runs(), run.strip()));
  }

  /** The run with this number, or else with this name. */
  public static Run find(List<Run> runs, String wanted) {
    List<Run> found =
        runs.stream().filter(one -> wanted.equals(Integer.toString(one.id()))).toList();
    if (found.isEmpty()) {
      found = runs.stream().filter(one -> one.name().equalsIgnoreCase(wanted)).toList();
    }
    if (found.size() != 1) {
      throw new BadInputException(
          "The network has %s %s. Give a number from \"influence list runs\"."
              .formatted(found.isEmpty() ? "no run" : "several runs called", Cells.quoted(wanted)));
    }
    return found.get(0);
  }
}
