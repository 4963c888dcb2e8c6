package org.stableinfluence.app.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;
import org.stableinfluence.app.platform.Action;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.explain.HoldoutGroup;
import org.stableinfluence.study.StudyKind;

/** The commands, with their help. Each has its example JSON in a resource. */
public final class Commands {
  private static final String ONE_OFF =
      " Options hold for this command alone. Without `duration` the subsidy lasts until adoption stops growing; other options left out come from `influence configure`.";

  private final Workspace workspace;

  private Commands(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void register(Workspace workspace) {
    Commands commands = new Commands(workspace);
    commands.addInputs();
    commands.addQuestions();
    commands.addRuns();
    commands.addStudies();
    commands.addPicture();
  }

  private void addInputs() {
    add(
        "set alpha",
        ThresholdTasks.SetAlpha::new,
        "Set thresholds",
        "Writes thresholds to the column Influence::alpha: one value, a column's values, random draws, or values derived from private cost, benefit and moral weight.");
    add(
        "thresholds",
        ThresholdTasks.FromTimes::new,
        "Estimate thresholds from adoption dates",
        "Writes each person's exposure and range to Influence::exposure, low and high, says how well the model fits, and sets the network up to plan over those ranges. Options on ties become the network's settings.");
    add(
        "set subsidy",
        InputTasks.SetSubsidy::new,
        "Choose whom to subsidize",
        "Edits the column Influence::subsidy, which holds the seeds for `influence simulate`.");
    add(
        "what if",
        InputTasks.WhatIf::new,
        "Change the seeds of the run shown",
        "Continues the run that is shown, under its own settings, with some people added to its seeds or taken out.");
    add(
        "take seeds",
        InputTasks.TakeSeeds::new,
        "Take a run's seeds as the subsidy",
        "Marks the seeds of a run, and nobody else, in the column Influence::subsidy.");
    add(
        "set lock",
        InputTasks.SetLock::new,
        "Lock people in or out of the optimal seeds",
        "Edits the column Influence::lock. `influence optimize` keeps to the locks and chooses the rest.");
    add(
        "select",
        SelectPeople::new,
        "Select a group of people",
        "Selects the nodes of one group, such as the isolates or the seeds, and no others.");
  }

  private void addQuestions() {
    add(
        "configure",
        QuestionTasks.Configure::new,
        "Change or read a network's settings",
        "Changes the settings that the panel shows and the session keeps, and returns them all. Options left out stay as they are.");
    add(
        "describe",
        QuestionTasks.Describe::new,
        "Describe a network",
        "Counts people, ties, components and isolates, and those who can never be converted. It changes nothing."
            + ONE_OFF);
    add(
        "simulate",
        QuestionTasks.Simulate::new,
        "Run the dynamics",
        "Subsidizes the people in Influence::subsidy, follows adoption to its final cycle, and shows the result as a new run."
            + ONE_OFF);
    add(
        "optimize",
        QuestionTasks.Optimize::new,
        "Find optimal seeds",
        "Finds the cheapest seeds that convert everyone or, with `budget`, those that convert the most, and shows the result as a new run. `status` is `optimal` only when that is proved."
            + ONE_OFF);
    add(
        "export program",
        ExportProgram::new,
        "Export the paper's integer program",
        "Writes the time-indexed program for the question as an LP or MPS file, for CPLEX, Gurobi or HiGHS."
            + ONE_OFF);
    add(
        "stop",
        QuestionTasks.Stop::new,
        "Stop a search",
        "Ends the search that is running on a network. Its best plan so far becomes the run.");
    add(
        "open example",
        QuestionTasks.OpenExample::new,
        "Open the example",
        "Adds Zachary's karate club to the session, laid out, and finds its optimal seeds.");
  }

  private void addRuns() {
    add(
        "list runs",
        RunTasks.ListRuns::new,
        "List and compare a network's runs",
        "Returns every run with its settings and results, and whether it is shown or out of date.");
    add(
        "show run",
        RunTasks.Show::new,
        "Show a run again",
        "Puts a run's results in the columns and the app's style on the network's views.");
    add(
        "rename run",
        RunTasks.Rename::new,
        "Name a run",
        "Gives a run a name. The run \"What if\" is no longer replaced once it has one.");
    add(
        "delete run",
        RunTasks.Delete::new,
        "Delete a run",
        "Deletes a run. If it was shown, the newest other run is; with the last run go the result columns.");
    add(
        "show step",
        RunTasks.ShowStep::new,
        "Show one step of the run",
        "Recolours the network's views to one step of the run shown. It changes no column.");
    add(
        "explain",
        ExplainTasks.Explain::new,
        "Say why people did or did not adopt",
        "Sets each person's green contacts against their threshold.");
    add(
        "list holdouts",
        ExplainTasks.Holdouts::new,
        "List the holdout groups that a run leaves",
        HoldoutGroup.MEANING);
  }

  private void addStudies() {
    add(
        "generate",
        GenerateTasks.Command::new,
        "Generate a network",
        "Adds one of the paper's networks, or an example, laid out, and makes it current. Returns its clustering coefficient and mean path length.");
    for (StudyKind kind : StudyKind.values()) {
      add(
          "study " + kind.keyword(),
          on -> new StudyTask(on, kind),
          kind.title(),
          kind.purpose() + effect(kind) + " `timeLimit` covers the whole study." + ONE_OFF);
    }
    add(
        "stop study",
        FindingsTasks.Stop::new,
        "Stop a study",
        "Ends the study that is running on a network. It keeps what it has found so far.");
    add(
        "show study",
        FindingsTasks.ShowStudy::new,
        "Show a study again",
        "Returns the findings of a study that has been run, here or in the panel, and brings back its column and style if it has them.");
    add(
        "show plan",
        FindingsTasks.ShowPlan::new,
        "Show one of a study's plans",
        "Shows the plan as a run, which takes the place of the last plan shown unless that was renamed.");
    add(
        "export table",
        FindingsTasks.ExportTable::new,
        "Export a study's table",
        "Writes the table of a study that has been run, as CSV.");
    add(
        "export chart",
        FindingsTasks.ExportChart::new,
        "Export a chart",
        "Writes the chart of a study that has been run, or the adoption curves of runs. The file's name ends in `.svg` or `.png`.");
    add(
        "export seeds",
        FindingsTasks.ExportSeeds::new,
        "Export the seed list",
        "Writes the seeds of the run that is shown as CSV, by group, with what is lost if each refuses and the best substitute.");
    add(
        "export report",
        FindingsTasks.ExportReport::new,
        "Export the report",
        "Writes one HTML file on the run that is shown, with the latest study of each kind that had the same inputs.");
  }

  private void addPicture() {
    add(
        "show colours",
        PictureTasks.ShowColours::new,
        "Choose what the colours say",
        "Colours the run that is shown by role, step of adoption or chance of lasting, and returns the legend.");
    add(
        "show legend",
        PictureTasks.ShowLegend::new,
        "Put the legend on the canvas",
        "Adds the legend to the network's views as annotations, or takes it off. It follows the run and the colouring.");
    add(
        "export figure",
        PictureTasks.ExportFigure::new,
        "Export the network as a figure",
        "Draws the run that is shown, as laid out, with a legend. The file's name ends in `.svg` or `.png`. Without `colourBy`, the colours are the view's.");
  }

  private static String effect(StudyKind kind) {
    return switch (kind) {
      case MEMBERSHIP -> " Writes the column Influence::membership and shows it in a style.";
      case ROBUSTNESS -> " Writes the column Influence::chance of lasting.";
      case TARGETING -> " The seeds in Influence::subsidy, if any, are compared too.";
      case SEEDS_NEEDED, BUDGET_CURVE -> "";
    };
  }

  private void add(String name, Function<Workspace, ReplyTask> tasks, String summary, String help) {
    Action.of(() -> tasks.apply(workspace))
        .command(name, summary, help, example(name))
        .register(workspace.services());
  }

  /** The command's example JSON. */
  private static String example(String command) {
    try (InputStream in = Commands.class.getResourceAsStream(command.replace(' ', '-') + ".json")) {
      return new String(Objects.requireNonNull(in, command).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
