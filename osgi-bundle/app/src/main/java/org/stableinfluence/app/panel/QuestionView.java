package org.stableinfluence.app.panel;

import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.plan.Goal;

/** "Question": what the seeds should achieve, and how long to search for them. */
final class QuestionView {
  private static final String FIRST_BUDGET = "5";

  private final JRadioButton everyone;
  private final JRadioButton spend;
  private final Entry budget;
  private final Entry deadline;
  private final Entry timeLimit;
  private final Entry randomSeed;
  private final JPanel deadlineRow;
  private final Section more;
  private String lastBudget = FIRST_BUDGET;

  QuestionView(PanelState state, SettingsEditor editor) {
    ButtonGroup goals = new ButtonGroup();
    String tip =
        "Finds the seeds that convert the most people for good within this budget. Unless you give costs, it is a number of seeds.";
    budget = new Entry(tip, editor::spendBudget);
    budget.getAccessibleContext().setAccessibleName("Budget");
    deadline =
        new Entry(
            "Everyone who can be converted must be green from this step on. Leave it empty for no deadline.",
            editor::convertEveryone);
    everyone =
        Controls.radio(
            goals,
            "Convert everyone, as cheaply as possible",
            "Finds the fewest or cheapest seeds that leave everyone who can be converted green for good.",
            () -> editor.convertEveryone(deadline.getText()));
    spend =
        Controls.radio(goals, "Spend a budget of", tip, () -> editor.spendBudget(budget.getText()));
    timeLimit =
        new Entry(
            "The search ends when its plan is proved best, or else after this time with the best plan that it found.",
            editor::timeLimit);
    randomSeed =
        new Entry(
            "Fixes the search's random choices, so that it can be repeated. Another number may find another plan that is as good.",
            editor::randomSeed);
    deadlineRow = Controls.row("Deadline", deadline, Controls.label("steps; empty for none"));
    more =
        Section.folded(
            "More options",
            "A deadline, the time limit and the random seed.",
            deadlineRow,
            Controls.row("Time limit", timeLimit, Controls.label("seconds")),
            Controls.row("Random seed", randomSeed, Controls.label("")));
    state.settings.watch(this::display);
  }

  Section section() {
    return Section.of(
        "Question",
        "What the seeds should achieve.",
        new Stack(0, new Flow(0, everyone), new Flow(4, spend, budget)),
        more);
  }

  private void display(Settings settings) {
    String byStep = "";
    if (settings.goal() instanceof Goal.SpendBudget goal) {
      spend.setSelected(true);
      lastBudget = Numbers.plain(goal.budget());
    } else if (settings.goal() instanceof Goal.ConvertEveryone goal) {
      everyone.setSelected(true);
      byStep = goal.deadline().isEmpty() ? "" : Integer.toString(goal.deadline().getAsInt());
    }
    budget.display(lastBudget);
    deadline.display(byStep);
    deadlineRow.setVisible(everyone.isSelected());
    timeLimit.display(Numbers.plain(settings.effort().timeLimit()));
    randomSeed.display(Long.toString(settings.effort().randomSeed()));
    more.setRemark(byStep.isEmpty() ? "" : "deadline: step " + byStep);
  }
}
