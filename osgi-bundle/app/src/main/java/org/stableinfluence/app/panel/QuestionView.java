package org.stableinfluence.app.panel;

import javax.swing.ButtonGroup;
import javax.swing.JRadioButton;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;

/** "Question": what the seeds should achieve, and how to search for them. */
final class QuestionView {
  private static final String FIRST_BUDGET = "5";

  private final JRadioButton everyone;
  private final JRadioButton spend;
  private final Entry budget;
  private final Section more;
  private String lastBudget = FIRST_BUDGET;

  QuestionView(Mediator mediator) {
    SettingsEditor editor = mediator.editor();
    ButtonGroup goals = new ButtonGroup();
    String tip = GoalOptions.BUDGET.meaning();
    budget = new Entry(tip, text -> editor.require(GoalOptions.BUDGET, text));
    budget.setName(GoalOptions.BUDGET.name());
    budget.getAccessibleContext().setAccessibleName("Budget");
    everyone =
        Controls.radio(
            goals,
            "Convert everyone, as cheaply as possible",
            "Finds the fewest or cheapest seeds that leave everyone who can be converted green for good.",
            () -> editor.set(GoalOptions.BUDGET, ""));
    spend =
        Controls.radio(
            goals,
            "Spend a budget of",
            tip,
            () -> editor.require(GoalOptions.BUDGET, budget.getText()));
    more =
        Section.folded(
            "More options",
            "A deadline, the time limit, the random seed and the method.",
            OptionControl.rows(
                mediator,
                Settings.ALL.stream().skip(Settings.OF_DYNAMICS.size()).toList(),
                GoalOptions.BUDGET));
    mediator.state().settings.watch(this::display);
  }

  Section section() {
    return Section.of(
        "Question",
        "What the seeds should achieve.",
        new Stack(0, new Flow(0, everyone), new Flow(4, spend, budget)),
        more);
  }

  private void display(Settings settings) {
    boolean spends = settings.goal() instanceof Goal.SpendBudget;
    (spends ? spend : everyone).setSelected(true);
    lastBudget = spends ? settings.text(GoalOptions.BUDGET) : lastBudget;
    budget.display(lastBudget);
    String byStep = settings.text(GoalOptions.DEADLINE);
    more.setRemark(byStep.isEmpty() ? "" : "deadline: step " + byStep);
  }
}
