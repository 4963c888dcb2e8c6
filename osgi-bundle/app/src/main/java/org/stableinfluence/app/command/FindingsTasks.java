package org.stableinfluence.app.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.Exports;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.study.Proposal;

/** The commands on studies that have been started. */
public final class FindingsTasks {
  private static final String WHICH =
      "`seeds-needed`, `targeting`, `budget-curve`, `membership` or `robustness`. By default the study that was run last.";

  private FindingsTasks() {}

  /** A command on the study in its {@code study} option. */
  public abstract static class OfStudy extends WorkbenchTask {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    OfStudy(Workspace workspace, String title) {
      super(workspace, title);
    }
  }

  /** A command that writes a file. */
  public abstract static class Export extends WorkbenchTask {
    @Tunable(
        description = "File",
        longDescription = "The full path of the file to write.",
        required = true,
        context = "nogui")
    public String file = "";

    Export(Workspace workspace, String title) {
      super(workspace, title);
    }

    abstract String write(Workbench workbench, Path path);

    @Override
    protected final Reply reply(Workbench workbench, TaskMonitor monitor) {
      String sentence = write(workbench, Path.of(file));
      return Reply.saying(sentence, json -> json.put("file", file));
    }
  }

  /** The command {@code influence export table}. */
  public static final class ExportTable extends Export {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    ExportTable(Workspace workspace) {
      super(workspace, "Export Table");
    }

    @Override
    String write(Workbench workbench, Path path) {
      return Exports.table(workbench.studies().require(study), path);
    }
  }

  /** The command {@code influence export chart}. */
  public static final class ExportChart extends Export {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    @Tunable(
        description = "Runs",
        longDescription =
            "In place of a study, adoption curves: `shown`, `all`, or runs' numbers or names, in quotation marks with commas between them. Several runs are compared in one chart.",
        context = "nogui")
    public @Nullable String runs;

    ExportChart(Workspace workspace) {
      super(workspace, "Export Chart");
    }

    @Override
    String write(Workbench workbench, Path path) {
      if (runs == null) {
        return Exports.chart(workbench.studies().require(study).findings().chart(), path);
      }
      if (study != null) {
        throw new BadInputException("A chart is of a study or of runs. Give one, not both.");
      }
      return Exports.chart(Run.curves(listed(workbench, runs)), path);
    }

    private static List<Run> listed(Workbench workbench, String list) {
      Run shown = workbench.requireShown();
      return switch (Cells.key(list)) {
        case "shown" -> List.of(shown);
        case "all" -> workbench.runs();
        default ->
            Arrays.stream(list.split(",", -1))
                .map(wanted -> RunTask.find(workbench.runs(), wanted.strip()))
                .toList();
      };
    }
  }

  /** The command {@code influence export seeds}. */
  public static final class ExportSeeds extends Export {
    ExportSeeds(Workspace workspace) {
      super(workspace, "Export Seed List");
    }

    @Override
    String write(Workbench workbench, Path path) {
      return Exports.seedList(workbench, path);
    }
  }

  /** The command {@code influence export report}. */
  public static final class ExportReport extends Export {
    @ContainsTunables public final Tunables options = new Tunables(List.of(FigureOptions.NAMES));

    ExportReport(Workspace workspace) {
      super(workspace, "Export Report");
    }

    @Override
    String write(Workbench workbench, Path path) {
      return Exports.report(workbench, path, FigureOptions.ALL.read(options.typed()).names());
    }
  }

  /** The command {@code influence show study}. */
  public static final class ShowStudy extends OfStudy {

    ShowStudy(Workspace workspace) {
      super(workspace, "Show Study");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      StudyRun done = workbench.studies().require(study);
      workbench.studies().showColumn(done);
      return new Reply(
          done.findings().summary(),
          done.json().put("outOfDate", workbench.studies().isOutOfDate(done)));
    }
  }

  /** The command {@code influence show plan}. */
  public static final class ShowPlan extends OfStudy {

    @Tunable(
        description = "Plan",
        longDescription =
            "Its place, from 1, among the study's `plans`, or among its `points` that have `seeds`.",
        exampleStringValue = "1",
        context = "nogui")
    public String plan = "1";

    ShowPlan(Workspace workspace) {
      super(workspace, "Show Plan");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      StudyRun done = workbench.studies().require(study);
      List<Proposal> plans = done.findings().plans();
      int place = Typed.count(plan, "The plan");
      if (place < 1 || place > plans.size()) {
        throw new BadInputException(
            "The plan is %s. Give a number from 1 to %s.".formatted(place, plans.size()));
      }
      return Replies.of(workbench.studies().show(done, plans.get(place - 1)));
    }
  }

  /** The command {@code influence stop study}. */
  public static final class Stop extends WorkbenchTask {
    Stop(Workspace workspace) {
      super(workspace, "Stop Study");
    }

    @Override
    protected Reply reply(Workbench workbench, TaskMonitor monitor) {
      boolean running = workbench.studies().progress().isPresent();
      workbench.studies().stop();
      String sentence =
          running
              ? "The study will end with what it has found so far."
              : "No study is running on this network.";
      return Reply.saying(sentence, json -> json.put("stopped", running));
    }
  }
}
