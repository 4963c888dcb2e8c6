package org.stableinfluence.app.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** The menu item Set Thresholds, for the current network. Run it with the dialog task manager. */
public final class ThresholdsDialog extends DialogTask {
  private static final String GROUP = "Thresholds";
  private static final String VALUE = "One value";
  private static final String COLUMN = "From a column";
  private static final String UNIFORM = "Uniform draws";
  private static final String NORMAL = "Normal draws";
  private static final String MORAL = "Cost, benefit and moral weight";
  private static final String EVERYONE = "Everyone";
  private static final String CHOOSE = "(choose a column)";

  private static final String SEED_TIP = "The same random seed gives the same draws";

  /** A unit as the dialog lists it. */
  public record Unit(ThresholdUnit meant) {
    @Override
    public String toString() {
      return meant.label();
    }
  }

  private static final List<Unit> UNITS =
      Arrays.stream(ThresholdUnit.values()).map(Unit::new).toList();

  @Tunable(
      description = "Set the thresholds of:",
      tooltip = "Everyone else keeps theirs",
      gravity = 1)
  public ListSingleSelection<String> whose;

  @Tunable(
      description = "Source:",
      tooltip =
          "A threshold is the share of a person's contacts who must be green before they adopt",
      groups = GROUP,
      xorChildren = true,
      gravity = 2)
  public ListSingleSelection<String> source =
      new ListSingleSelection<>(List.of(VALUE, COLUMN, UNIFORM, NORMAL, MORAL));

  @Tunable(
      description = "Threshold:",
      tooltip = "0.5, 50% or 1/2. Above 1 means never adopting unaided",
      groups = {GROUP, VALUE},
      xorKey = VALUE,
      gravity = 3)
  public String value = "0.5";

  @Tunable(
      description = "Column:",
      tooltip = "Its values are copied to Influence::alpha",
      groups = {GROUP, COLUMN},
      xorKey = COLUMN,
      gravity = 4)
  public ListSingleSelection<String> column;

  @Tunable(
      description = "Its numbers are:",
      tooltip = "What 30 or 2 in that column means",
      groups = {GROUP, COLUMN},
      xorKey = COLUMN,
      gravity = 5)
  public ListSingleSelection<Unit> unit = new ListSingleSelection<>(UNITS);

  @Tunable(
      description = "Lowest:",
      tooltip = "A share, such as 0.2 or 20%",
      groups = {GROUP, UNIFORM},
      xorKey = UNIFORM,
      gravity = 6)
  public String minimum = "0";

  @Tunable(
      description = "Highest:",
      tooltip = "A share, such as 0.8 or 80%",
      groups = {GROUP, UNIFORM},
      xorKey = UNIFORM,
      gravity = 7)
  public String maximum = "1";

  @Tunable(
      description = "Random seed:",
      tooltip = SEED_TIP,
      groups = {GROUP, UNIFORM},
      xorKey = UNIFORM,
      gravity = 8)
  public String uniformSeed = "1";

  @Tunable(
      description = "Mean:",
      tooltip = "A share, such as 0.5 or 50%",
      groups = {GROUP, NORMAL},
      xorKey = NORMAL,
      gravity = 9)
  public String mean = "0.5";

  @Tunable(
      description = "Standard deviation:",
      tooltip = "Draws below 0 or above 1 are moved to the nearer end",
      groups = {GROUP, NORMAL},
      xorKey = NORMAL,
      gravity = 10)
  public String deviation = "0.1";

  @Tunable(
      description = "Random seed:",
      tooltip = SEED_TIP,
      groups = {GROUP, NORMAL},
      xorKey = NORMAL,
      gravity = 11)
  public String normalSeed = "1";

  @Tunable(
      description = "Private cost:",
      tooltip = "The threshold is (cost - benefit) / moral weight, and at least 0",
      groups = {GROUP, MORAL},
      xorKey = MORAL,
      gravity = 12)
  public ListSingleSelection<String> privateCost;

  @Tunable(
      description = "Private benefit:",
      tooltip = "What a person gains by adopting, whatever others do",
      groups = {GROUP, MORAL},
      xorKey = MORAL,
      gravity = 13)
  public ListSingleSelection<String> benefit;

  @Tunable(
      description = "Moral weight:",
      tooltip = "What a person gains by adopting when all their contacts have",
      groups = {GROUP, MORAL},
      xorKey = MORAL,
      gravity = 14)
  public ListSingleSelection<String> moralWeight;

  public ThresholdsDialog(Workspace workspace) {
    super(workspace, "Set Thresholds");
    int selected = workspace.current().map(workbench -> workbench.selection().size()).orElse(0);
    whose =
        new ListSingleSelection<>(
            selected == 0
                ? List.of(EVERYONE)
                : List.of("The selection (" + Words.people(selected) + ")", EVERYONE));
    List<String> columns = new ArrayList<>(List.of(CHOOSE));
    workspace.current().ifPresent(workbench -> columns.addAll(workbench.inputs().nodeColumns()));
    columns.removeAll(List.of(CyNetwork.NAME, "shared name"));
    // Columns are found whatever spaces stand around their names.
    columns.replaceAll(DialogTask::listed);
    column = new ListSingleSelection<>(columns);
    privateCost = new ListSingleSelection<>(columns);
    benefit = new ListSingleSelection<>(columns);
    moralWeight = new ListSingleSelection<>(columns);
  }

  @Override
  protected void check() {
    arguments().source();
  }

  @Override
  protected Reply reply(Workbench workbench, TaskMonitor monitor) {
    List<CyNode> nodes =
        NodeList.parse(
            workbench.network(), EVERYONE.equals(whose.getSelectedValue()) ? "all" : "selected");
    Reply reply = InputTasks.setThresholds(workbench, arguments().source(), nodes);
    monitor.showMessage(TaskMonitor.Level.INFO, reply.text());
    return reply;
  }

  private ThresholdArguments arguments() {
    ThresholdArguments arguments = new ThresholdArguments();
    switch (source.getSelectedValue()) {
      case COLUMN -> {
        arguments.column = chosen(column, "thresholds");
        arguments.thresholdUnit = Typed.keyword(unit.getSelectedValue().meant());
      }
      case UNIFORM -> {
        arguments.distribution = "uniform";
        arguments.minimum = minimum;
        arguments.maximum = maximum;
        arguments.randomSeed = uniformSeed;
      }
      case NORMAL -> {
        arguments.distribution = "normal";
        arguments.mean = mean;
        arguments.deviation = deviation;
        arguments.randomSeed = normalSeed;
      }
      case MORAL -> {
        arguments.privateCost = chosen(privateCost, "private costs");
        arguments.benefit = chosen(benefit, "private benefits");
        arguments.moralWeight = chosen(moralWeight, "moral weights");
      }
      default -> arguments.alpha = value;
    }
    return arguments;
  }

  private static String chosen(ListSingleSelection<String> list, String content) {
    if (CHOOSE.equals(list.getSelectedValue())) {
      throw new BadInputException(
          "No column is chosen for the " + content + ". Choose one from the list.");
    }
    return list.getSelectedValue();
  }
}
