package org.stableinfluence.app.studies;

import java.nio.file.Path;
import java.util.List;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.command.Typed;
import org.stableinfluence.app.command.WorkbenchTask;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.chart.AdoptionCurve;
import org.stableinfluence.chart.Chart;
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
      return new Reply(sentence, Reply.newJson().put("summary", sentence).put("file", file));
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
    @Tunable(
        description = "Study",
        longDescription = WHICH + " With `none`, the adoption curve of the run that is shown.",
        context = "nogui")
    public @Nullable String study;

    ExportChart(Desks desks) {
      super(desks, "Export Chart");
    }

    @Override
    String write(Desk desk, Path path) {
      Chart chart =
          study != null && Typed.isNone(study)
              ? AdoptionCurve.of(desk.workbench().requireShown().answer().outcome())
              : desk.require(study).findings().chart();
      return Exports.chart(chart, path);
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
      Run run = desk.show(studied, plans.get(place - 1));
      return new Reply(
          run.answer().sentence(),
          run.answer().json().put("run", run.id()).put("name", run.name()));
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
      return new Reply(sentence, Reply.newJson().put("summary", sentence).put("stopped", running));
    }
  }
}
