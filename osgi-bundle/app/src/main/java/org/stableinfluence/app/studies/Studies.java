package org.stableinfluence.app.studies;

import java.awt.Component;
import java.util.function.Supplier;
import org.stableinfluence.app.command.Commands;
import org.stableinfluence.app.platform.Action;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.study.StudyKind;

/** Offers the studies, the generator and the report until the app stops. */
public final class Studies {
  private final Desks desks;
  private final Services services;

  private Studies(Workspace workspace) {
    desks = new Desks(workspace);
    services = workspace.services();
  }

  /** Adds the commands and the menu items. */
  public static Studies register(Workspace workspace) {
    Studies studies = new Studies(workspace);
    workspace.addListener(studies.desks);
    studies.services.onStop(studies.desks::close);
    studies.addCommands();
    studies.addMenuItems();
    return studies;
  }

  /** Makes the panel's section. Call it on Swing's thread. */
  public Component section() {
    StudiesView view = new StudiesView(desks);
    services.onStop(() -> EventThread.run(view::close));
    return view.section();
  }

  private void addMenuItems() {
    Action.of(() -> new ReportDialog(desks))
        .menu(
            "Export Report...", 20, "Write the run that is shown, and its studies, as one web page")
        .startsGroup()
        .needsNetwork()
        .register(services);
    Action.of(() -> new GenerateTasks.Dialog(desks))
        .menu("Generate Network...", 31, "Make one of the paper's networks, or an example")
        .register(services);
  }

  private void addCommands() {
    add(
        "generate",
        () -> new GenerateTasks.Command(desks),
        "Generate a network",
        "Adds one of the paper's networks, or an example, laid out, and makes it current. Returns its clustering coefficient and mean path length.");
    for (StudyKind kind : StudyKind.values()) {
      add(
          "study " + kind.keyword(),
          () -> StudyTask.of(kind, desks),
          kind.title(),
          kind.purpose()
              + effect(kind)
              + " `timeLimit` covers the whole study."
              + Commands.ONE_OFF);
    }
    add(
        "stop study",
        () -> new FindingsTasks.Stop(desks),
        "Stop a study",
        "Ends the study that is running on a network. It keeps what it has found so far.");
    add(
        "show study",
        () -> new FindingsTasks.ShowStudy(desks),
        "Show a study again",
        "Returns the findings of a study that has been run, here or in the panel, and brings back its column and style if it has them.");
    add(
        "show plan",
        () -> new FindingsTasks.ShowPlan(desks),
        "Show one of a study's plans",
        "Shows the plan as a run, which takes the place of the last plan shown unless that was renamed.");
    add(
        "export table",
        () -> new FindingsTasks.ExportTable(desks),
        "Export a study's table",
        "Writes the table of a study that has been run, as CSV.");
    add(
        "export chart",
        () -> new FindingsTasks.ExportChart(desks),
        "Export a chart",
        "Writes the chart of a study that has been run, or the adoption curves of runs. The file's name ends in `.svg` or `.png`.");
    add(
        "export report",
        () -> new FindingsTasks.ExportReport(desks),
        "Export the report",
        "Writes one HTML file on the run that is shown, with the latest study of each kind that had the same inputs.");
  }

  private static String effect(StudyKind kind) {
    return switch (kind) {
      case MEMBERSHIP -> " Writes the column Influence::membership and shows it in a style.";
      case ROBUSTNESS -> " Writes the column Influence::chance of lasting.";
      case TARGETING -> " The seeds in Influence::subsidy, if any, are compared too.";
      case SEEDS_NEEDED, BUDGET_CURVE -> "";
    };
  }

  private void add(String name, Supplier<ReplyTask> tasks, String summary, String help) {
    Action.of(tasks).command(name, summary, help, Commands.example(name)).register(services);
  }
}
