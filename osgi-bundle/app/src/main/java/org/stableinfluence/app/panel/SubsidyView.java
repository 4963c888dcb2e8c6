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
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.option.Options;

/** "Subsidy": how long the seeds are held green. */
final class SubsidyView {
  private static final String FIRST_DURATION = "3";

  private final JRadioButton temporary;
  private final JRadioButton fixed;
  private final Entry duration;
  private String lastDuration = FIRST_DURATION;

  private final Stack others;

  SubsidyView(Mediator mediator) {
    SettingsEditor editor = mediator.editor();
    others = OptionControl.rows(mediator, Options.SUBSIDY.list(), Options.DURATION);
    ButtonGroup kinds = new ButtonGroup();
    String tip =
        "The seeds are held green for this many steps. In one step, everyone reacts once to their contacts.";
    duration = new Entry(tip, text -> editor.require(Options.DURATION, text));
    duration.setName(Options.DURATION.name());
    duration.getAccessibleContext().setAccessibleName("Duration in steps");
    temporary =
        Controls.radio(
            kinds,
            "Until adoption stops growing",
            "The seeds are held green until a step changes nothing. Then the subsidy ends.",
            () -> editor.set(Options.DURATION, ""));
    fixed =
        Controls.radio(
            kinds, "For", tip, () -> editor.require(Options.DURATION, duration.getText()));
    mediator.state().settings.watch(settings -> display(settings.subsidy()));
  }

  Section section() {
    return Section.of(
        "Subsidy",
        "How long the seeds, the people whom you subsidize, are held green.",
        new Stack(
            0,
            new Flow(0, temporary),
            new Flow(4, fixed, duration, Controls.label("steps")),
            others));
  }

  private void display(Subsidy subsidy) {
    (subsidy.isTemporary() ? temporary : fixed).setSelected(true);
    subsidy.duration().ifPresent(steps -> lastDuration = Integer.toString(steps));
    duration.display(lastDuration);
  }
}
