package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.Group;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/** The commands that keep runs in order and show them. */
public final class RunTasks {
  private RunTasks() {}

  /** The command {@code influence list runs}. */
  public static final class ListRuns extends WorkbenchTask {
    ListRuns(Workspace workspace) {
      super(workspace, "List Runs");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Set<Integer> outOfDate = workbench.outOfDate();
      int shown = workbench.shown().map(Run::id).orElse(0);
      ObjectNode json = Json.start();
      workbench.warnings().forEach(json.putArray("notes")::add);
      json.put("searching", workbench.search().isRunning());
      ArrayNode runs = json.putArray("runs");
      List<String> lines = new ArrayList<>(workbench.warnings());
      for (Run run : workbench.runs()) {
        boolean stale = outOfDate.contains(run.id());
        runs.add(Replies.json(run).put("shown", run.id() == shown).put("outOfDate", stale));
        lines.add(
            "%s. %s%s: %s"
                .formatted(
                    run.id(), run.name(), stale ? " (out of date)" : "", run.answer().sentence()));
      }
      return new Reply(
          lines.isEmpty() ? "The network has no runs." : String.join("\n", lines), json);
    }
  }

  /** The command {@code influence show run}. */
  public static final class Show extends RunTask {
    Show(Workspace workspace) {
      super(workspace, "Show Run");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      workbench.show(chosen);
      return Replies.of(chosen);
    }
  }

  /** The command {@code influence rename run}. */
  public static final class Rename extends RunTask {
    @Tunable(
        description = "Name",
        longDescription = "The new name.",
        exampleStringValue = "Baseline",
        required = true,
        context = "nogui")
    public String name = "";

    Rename(Workspace workspace) {
      super(workspace, "Rename Run");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      workbench.rename(chosen, name);
      return Reply.saying(
          "Run " + chosen.id() + " was renamed.",
          json -> json.put("run", chosen.id()).put("name", name.strip()));
    }
  }

  /** The command {@code influence delete run}. */
  public static final class Delete extends RunTask {
    Delete(Workspace workspace) {
      super(workspace, "Delete Run");
    }

    @Override
    Reply reply(Workbench workbench, Run chosen) {
      workbench.delete(chosen);
      return Reply.saying(
          "Run " + chosen.id() + " was deleted.", json -> json.put("run", chosen.id()));
    }
  }

  /** The command {@code influence show step}. */
  public static final class ShowStep extends WorkbenchTask {
    @Tunable(
        description = "Step",
        longDescription = "A step from 0 on, or `none` to go back to the result.",
        exampleStringValue = "2",
        required = true,
        context = "nogui")
    public String step = "none";

    ShowStep(Workspace workspace) {
      super(workspace, "Show Step");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      if (Typed.isNone(step)) {
        workbench.playback().end();
        return Reply.saying("The network shows the result.", json -> {});
      }
      int wanted = Typed.count(step, "The step");
      workbench.playback().show(wanted);
      Outcome outcome = workbench.requireShown().answer().outcome();
      Group green = outcome.trajectory().greenAt(wanted);
      return Reply.saying(
          "At step %s, %s green."
              .formatted(wanted, Words.count(green.size(), "person is", "people are")),
          json ->
              json.put("step", wanted)
                  .put("subsidized", wanted < outcome.trajectory().subsidizedSteps())
                  .set("green", Json.names(outcome.population(), green)));
    }
  }
}
