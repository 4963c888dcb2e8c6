package org.stableinfluence.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.ColumnMenu;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.input.UncertaintyOptions;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.text.Words;

/** The settings: the common ones in sight, and all others that are declared under More options. */
final class QuestionForm extends Stack {
  private final transient PanelState state;
  private final transient List<Option> placed = new ArrayList<>();
  private final JLabel unit = Controls.label("");
  private final JPanel threshold;
  private final Paragraph doubt = Paragraph.hint("");
  private final JPanel total;
  private final JPanel confidence;
  private final MoreOptions more;

  QuestionForm(Mediator mediator, Runnable setThresholds) {
    state = mediator.state();
    Function<Option, OptionControl> place =
        option -> {
          placed.add(option);
          return OptionControl.of(option, mediator);
        };
    JButton set =
        Controls.link(
            "Set Thresholds...",
            "Gives people thresholds of their own: from dates of adoption, drawn at random, or for the selection.",
            setThresholds);
    threshold = Controls.row("Adopt when", place.apply(Options.ALPHA).component(), unit);
    total =
        Controls.row(
            "In all at most",
            OptionControl.of(GoalOptions.BUDGET, mediator).component(),
            Controls.label("(optional)"));
    OptionControl sure = place.apply(GoalOptions.CONFIDENCE);
    confidence =
        Controls.row("Confidence", sure.component(), Controls.label("chance of meeting the goal"));
    List<Alternatives> lists = List.of(certainty(mediator), goal(mediator), subsidy(mediator));
    lists.stream().flatMap(Alternatives::options).forEach(placed::add);
    Stream.of(
            Controls.endingWith(heading("When do people adopt?"), set),
            place.apply(Options.ALPHA_COLUMN).row(),
            threshold,
            lists.get(0),
            doubt,
            heading("What should the seeds achieve?"),
            lists.get(1),
            total,
            confidence,
            lists.get(2),
            place.apply(Options.GROUPS).row())
        .forEach(this::add);
    more =
        new MoreOptions(
            Settings.ALL.stream()
                .filter(option -> !placed.contains(option))
                .map(option -> OptionControl.of(option, mediator))
                .toList(),
            mediator.editor()::set);
    add(more);
    state.overview.watch(ignored -> display());
    state.settings.watch(
        settings -> {
          sure.display().accept(Words.number(settings.goal().confidence()));
          display();
        });
  }

  private static JLabel heading(String text) {
    JLabel heading = Controls.label(text);
    heading.setFont(Look.heading());
    heading.setBorder(BorderFactory.createEmptyBorder(5, 0, 2, 0));
    return heading;
  }

  private static Alternatives certainty(Mediator mediator) {
    return new Alternatives(
        "How sure?",
        "Thresholds are rarely known exactly. Allow for that, and the seeds are chosen to work in many worlds, or ways the truth could be.",
        mediator,
        "They are exact",
        new Alternatives.Way(
            "Off by about",
            Options.ALPHA_SD,
            SettingsEditor::usualError,
            SettingsEditor::afterError),
        new Alternatives.Way("In a range", Options.ALPHA_RANGE, "0.3,0.7", ""),
        new Alternatives.Way("In given worlds", Options.WORLDS, "world*", ""));
  }

  private static Alternatives goal(Mediator mediator) {
    return new Alternatives(
        "Goal",
        "The cheapest seeds that convert everyone or a share for good, or the most adoption that a budget buys. Unless you give costs, a budget is a number of seeds.",
        mediator,
        "Convert everyone",
        new Alternatives.Way("Reach a share of", GoalOptions.REACH, "0.8", ""),
        new Alternatives.Way("Spend a budget of", GoalOptions.BUDGET, "5", ""),
        new Alternatives.Way("Spend in each group", GoalOptions.BUDGET_PER_GROUP, "2", ""));
  }

  private static Alternatives subsidy(Mediator mediator) {
    return new Alternatives(
        "Subsidy lasts",
        "How long the seeds are paid to adopt. In one step, everyone reacts once to their contacts.",
        mediator,
        "While adoption grows",
        new Alternatives.Way("For a fixed time", Options.DURATION, "3", " steps"));
  }

  /** A row is out of sight only while it plays no part. */
  private void display() {
    Settings settings = state.settings.get();
    Optional<Overview> overview = state.overview.get();
    UncertaintyOptions uncertainty = settings.model().uncertainty();
    unit.setText(SettingsEditor.afterThreshold(settings.model()));
    threshold.setVisible(overview.map(Overview::usesDefaultThreshold).orElse(true));
    boolean shared = overview.map(Overview::allShareOneThreshold).orElse(true);
    ((JLabel) threshold.getComponent(0)).setText(shared ? "Adopt when" : "If missing, when");
    doubt.display(
        !uncertainty.range().isEmpty()
            ? "Two numbers or columns; they replace the above."
            : !uncertainty.worlds().isEmpty()
                ? "Columns of possible thresholds; * is any text."
                : "");
    total.setVisible(!settings.text(GoalOptions.BUDGET_PER_GROUP).isEmpty());
    confidence.setVisible(
        !uncertainty.equals(UncertaintyOptions.NONE)
            && !(settings.goal() instanceof Goal.SpendBudget));
    Function<Option, Optional<ColumnMenu>> menu =
        option ->
            option.type().column().flatMap(attribute -> overview.map(read -> read.menu(attribute)));
    more.display(
        option ->
            menu.apply(option)
                .filter(ColumnMenu::isInUse)
                .map(columns -> columns.chosen().label())
                .orElse(settings.text(option)),
        option ->
            menu.apply(option).map(columns -> columns.none().column()).orElse(option.usual()));
  }
}
