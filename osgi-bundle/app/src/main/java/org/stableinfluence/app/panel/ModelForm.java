package org.stableinfluence.app.panel;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.ColumnMenu;
import org.stableinfluence.app.panel.mediator.Overview;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.SettingsEditor;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Numbers;

/** The controls for how a network is read: thresholds in sight, the rest folded away. */
final class ModelForm extends Stack {
  private final SettingsEditor editor;
  private final Map<Attribute, Choice<ColumnMenu.Option>> columns = new EnumMap<>(Attribute.class);
  private final Entry threshold;
  private final JLabel thresholdUnit = Controls.label("");
  private final JPanel thresholdRow;
  private final Choice<ThresholdUnit> unit;
  private final Choice<Direction> direction;
  private final Section more;

  ModelForm(PanelState state, SettingsEditor editor, Runnable setThresholds) {
    this.editor = editor;
    threshold =
        new Entry(
            "The share of a person's contacts who must be green for them to adopt: 0.5, 50% or 1/2."
                + " It holds for all who have no threshold of their own. Above 1, they never adopt unaided.",
            editor::threshold);
    thresholdRow = Controls.row("Adopt when", threshold, thresholdUnit);
    unit =
        new Choice<>(
            "What the numbers that you give as thresholds mean.",
            ThresholdUnit::label,
            editor::unit);
    direction =
        new Choice<>(
            "Which way influence runs along an edge. If A named B as an adviser, it runs from the target, B, to the source, A.",
            SettingsEditor::label,
            editor::direction);
    more =
        Section.folded(
            "More options",
            "Direction, weights, costs, eligibility, and thresholds drawn at random.",
            Controls.row("Influence runs", direction),
            column(
                Attribute.WEIGHT,
                "Tie weights",
                "An edge column with the strength of each tie. A stronger tie counts for more."),
            column(
                Attribute.TIE_FILTER,
                "Tie filter",
                "An edge column in which 0, no or an empty cell marks an edge that is not a tie."),
            column(
                Attribute.COST,
                "Costs",
                "A node column with what it costs to subsidize each person."),
            column(
                Attribute.ELIGIBLE,
                "Eligible",
                "A node column of yes and no that says who may be subsidized."),
            Controls.row("Threshold unit", unit),
            new Flow(
                0,
                Controls.button(
                    "Set Thresholds...",
                    "Gives people thresholds of their own: for the selection, drawn at random, or derived from costs and benefits.",
                    setThresholds)));
    add(
        column(
            Attribute.ALPHA,
            "Thresholds",
            "Where each person's threshold comes from: one value for all, or a node column."));
    add(thresholdRow);
    add(more);
    state.settings.watch(settings -> display(settings.model()));
    state.overview.watch(this::display);
  }

  private JPanel column(Attribute attribute, String label, String tip) {
    Choice<ColumnMenu.Option> choice =
        new Choice<>(
            tip, ColumnMenu.Option::label, option -> editor.column(attribute, option.column()));
    columns.put(attribute, choice);
    return Controls.row(label, choice);
  }

  private void display(ModelOptions model) {
    threshold.display(Numbers.plain(model.alpha()));
    thresholdUnit.setText(SettingsEditor.afterThreshold(model));
    unit.display(List.of(ThresholdUnit.values()), model.unit());
    direction.display(List.of(Direction.values()), model.direction());
  }

  private void display(Optional<Overview> overview) {
    columns.forEach(
        (attribute, choice) -> {
          choice.setEnabled(overview.isPresent());
          overview
              .map(read -> read.menus().get(attribute))
              .ifPresent(menu -> choice.display(menu.options(), menu.chosen()));
        });
    more.setRemark(overview.map(Overview::foldedAway).orElse(""));
    thresholdRow.setVisible(overview.map(Overview::usesDefaultThreshold).orElse(true));
    boolean shared = overview.map(Overview::allShareOneThreshold).orElse(true);
    ((JLabel) thresholdRow.getComponent(0)).setText(shared ? "Adopt when" : "If missing, when");
  }
}
