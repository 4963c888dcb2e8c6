package org.stableinfluence.app.studies;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.command.Replies;
import org.stableinfluence.app.command.RunTask;
import org.stableinfluence.app.command.WorkbenchTask;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.study.Proposal;

/** The commands on studies that have been started. */
public final class FindingsTasks {
  private static final String WHICH =
      "`seeds-needed`, `targeting`, `budget-curve`, `membership` or `robustness`. By default the study that was run last.";

  private FindingsTasks() {}

  /** A command on a network's desk. */
  public abstract static class DeskTask extends WorkbenchTask {
    private final Desks desks;

    DeskTask(Desks desks, String title) {
      super(desks.workspace(), title);
      this.desks = desks;
    }

    abstract Reply reply(Desk desk);

    final Services services() {
      return desks.workspace().services();
    }

    @Override
    protected final Reply reply(Workbench workbench, TaskMonitor monitor) {
      return reply(desks.of(workbench));
    }
  }

  /** A command that writes a file. */
  public abstract static class Export extends DeskTask {
    @Tunable(
        description = "File",
        longDescription = "The full path of the file to write.",
        required = true,
        context = "nogui")
    public String file = "";

    Export(Desks desks, String title) {
      super(desks, title);
    }

    abstract String write(Desk desk, Path path);

    @Override
    final Reply reply(Desk desk) {
      String sentence = write(desk, Path.of(file));
      return Reply.saying(sentence, json -> json.put("file", file));
    }
  }

  /** The command {@code influence export table}. */
  public static final class ExportTable extends Export {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    ExportTable(Desks desks) {
      super(desks, "Export Table");
    }

    @Override
    String write(Desk desk, Path path) {
      return Exports.table(desk.require(study), path);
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

    ExportChart(Desks desks) {
      super(desks, "Export Chart");
    }

    @Override
    String write(Desk desk, Path path) {
      if (runs == null) {
        return Exports.chart(desk.require(study).findings().chart(), path);
      }
      if (study != null) {
        throw new BadInputException("A chart is of a study or of runs. Give one, not both.");
      }
      return Exports.chart(Run.curves(listed(desk.workbench(), runs)), path);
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

  /** The command {@code influence export report}. */
  public static final class ExportReport extends Export {
    ExportReport(Desks desks) {
      super(desks, "Export Report");
    }

    @Override
    String write(Desk desk, Path path) {
      return Exports.report(services(), desk, path);
    }
  }

  /** The command {@code influence show study}. */
  public static final class ShowStudy extends DeskTask {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    ShowStudy(Desks desks) {
      super(desks, "Show Study");
    }

    @Override
    Reply reply(Desk desk) {
      Studied studied = desk.require(study);
      desk.showColumn(studied);
      return studied.reply();
    }
  }

  /** The command {@code influence show plan}. */
  public static final class ShowPlan extends DeskTask {
    @Tunable(description = "Study", longDescription = WHICH, context = "nogui")
    public @Nullable String study;

    @Tunable(
        description = "Plan",
        longDescription =
            "Its place, from 1, among the study's `plans`, or among its `points` that have `seeds`.",
        exampleStringValue = "1",
        context = "nogui")
    public String plan = "1";

    ShowPlan(Desks desks) {
      super(desks, "Show Plan");
    }

    @Override
    Reply reply(Desk desk) {
      Studied studied = desk.require(study);
      List<Proposal> plans = studied.findings().plans();
      int place = Typed.count(plan, "The plan");
      if (place < 1 || place > plans.size()) {
        throw new BadInputException(
            "The plan is %s. Give a number from 1 to %s.".formatted(place, plans.size()));
      }
      return Replies.of(desk.show(studied, plans.get(place - 1)));
    }
  }

  /** The command {@code influence stop study}. */
  public static final class Stop extends DeskTask {
    Stop(Desks desks) {
      super(desks, "Stop Study");
    }

    @Override
    Reply reply(Desk desk) {
      boolean running = desk.progress().isPresent();
      desk.stop();
      String sentence =
          running
              ? "The study will end with what it has found so far."
              : "No study is running on this network.";
      return Reply.saying(sentence, json -> json.put("stopped", running));
    }
  }
}
