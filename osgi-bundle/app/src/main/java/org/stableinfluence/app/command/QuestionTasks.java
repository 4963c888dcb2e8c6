package org.stableinfluence.app.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Description;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;

/** The commands that set up and ask the question. */
public final class QuestionTasks {
  private QuestionTasks() {}

  /** The command {@code influence configure}. */
  public static final class Configure extends SettingsTask {
    Configure(Workspace workspace) {
      super(workspace, "Change Influence Settings", Settings.ALL);
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Settings next = workbench.settings().with(options.typed());
      if (!next.model().equals(workbench.settings().model())) {
        workbench.snapshot(next.model());
      }
      workbench.configure(old -> old.with(options.typed()));
      return new Reply(next.json().toString(), Json.start().set("settings", next.json()));
    }
  }

  /** The command {@code influence describe}. */
  public static final class Describe extends SettingsTask {

    Describe(Workspace workspace) {
      super(workspace, "Describe Network", Settings.OF_DYNAMICS);
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Settings asked = asked(workbench);
      Snapshot snapshot = workbench.snapshot(asked.model());
      Description description = Description.of(snapshot.population(), asked.subsidy());
      ObjectNode json = Json.describe(description, snapshot.notes());
      json.put("missingThresholds", snapshot.missingThreshold().size());
      Json.putModel(Json.settings(json), asked.model());
      return new Reply(Replies.withNotes(Sentences.of(description), snapshot.notes()), json);
    }
  }

  /** The command {@code influence simulate}. */
  public static final class Simulate extends SettingsTask {

    @Tunable(
        description = "Seeds",
        longDescription =
            "The seeds of this run, in place of those in Influence::subsidy: " + NodeList.HELP,
        exampleStringValue = "A,B",
        context = "nogui")
    public @Nullable String subsidize;

    Simulate(Workspace workspace) {
      super(workspace, "Run Dynamics", Settings.OF_SIMULATION);
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Settings asked = asked(workbench);
      if (subsidize == null) {
        return Replies.of(workbench.simulate(asked));
      }
      Snapshot snapshot = workbench.snapshot(asked.model());
      Group seeds = snapshot.roster().people(NodeList.parse(workbench.network(), subsidize));
      return Replies.of(workbench.keep(Answer.simulated(asked, snapshot, seeds)));
    }
  }

  /** The command {@code influence optimize}. */
  public static final class Optimize extends SettingsTask {
    Optimize(Workspace workspace) {
      super(workspace, "Find Optimal Seeds", Settings.ALL);
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      Settings asked = asked(workbench);
      return Replies.of(
          workbench
              .search()
              .optimize(asked, new SearchProgress(monitor, asked.effort(), this::cancelled)));
    }
  }

  /** The command {@code influence stop}. */
  public static final class Stop extends WorkbenchTask {
    Stop(Workspace workspace) {
      super(workspace, "Stop Search");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      boolean running = workbench.search().isRunning();
      workbench.search().stop();
      return Reply.saying(
          running
              ? "The search will end with its best plan so far."
              : "No search is running on this network.",
          json -> json.put("stopped", running));
    }
  }

  /** The menu item and command that open the example. */
  public static final class OpenExample extends ReplyTask {
    private final Workspace workspace;

    OpenExample(Workspace workspace) {
      super("Open Example");
      this.workspace = workspace;
    }

    @Override
    protected Reply reply(TaskMonitor monitor) {
      Workbench example = workspace.openExample();
      Run run = example.requireShown();
      return new Reply(
          run.answer().sentence(), Replies.json(run).put("network", example.network().getSUID()));
    }
  }
}
