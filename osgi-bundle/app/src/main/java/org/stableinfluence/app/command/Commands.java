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

/** The commands of the main job, with their help. Each has its example JSON in a resource. */
public final class Commands {
  public static final String ONE_OFF =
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
  }

  private void addInputs() {
    add(
        "set alpha",
        InputTasks.SetAlpha::new,
        "Set thresholds",
        "Writes thresholds to the column Influence::alpha: one value, a column's values, random draws, or values derived from private cost, benefit and moral weight.");
    add(
        "set subsidy",
        InputTasks.SetSubsidy::new,
        "Choose whom to subsidize",
        "Edits the column Influence::subsidy, which holds the seeds for `influence simulate`.");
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

  private void add(String name, Function<Workspace, ReplyTask> tasks, String summary, String help) {
    Action.of(() -> tasks.apply(workspace))
        .command(name, summary, help, example(name))
        .register(workspace.services());
  }

  /** The command's example JSON. */
  public static String example(String command) {
    try (InputStream in = Commands.class.getResourceAsStream(command.replace(' ', '-') + ".json")) {
      return new String(Objects.requireNonNull(in, command).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
