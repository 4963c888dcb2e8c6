package org.stableinfluence.app.thresholds;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.option.Option;

/** A control for each option of one source, and what stands in them. */
final class SourceForm extends JPanel {
  private static final int ROWS = 4;

  private final transient List<Option> options;
  private final transient Map<String, String> typed;
  private final transient Map<Option, Consumer<String>> displays = new HashMap<>();

  /** Options that name a column offer these. */
  SourceForm(Source source, List<String> columns, Runnable onChange) {
    super(new GridBagLayout());
    options = source.options();
    typed = new HashMap<>(source.implied());
    GridBagConstraints place = new GridBagConstraints();
    place.fill = GridBagConstraints.HORIZONTAL;
    // Nimbus makes a list a little too narrow for its longest entry.
    place.ipadx = 10;
    for (Option option : options) {
      JComponent control =
          control(
              option,
              columns,
              text -> {
                typed.put(option.name(), text);
                onChange.run();
              });
      // An estimate is to be seen first, so there Enter only makes it again.
      if (control instanceof Entry && source != Source.TIMES) {
        control.registerKeyboardAction(
            event -> getRootPane().getDefaultButton().doClick(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0, true),
            WHEN_FOCUSED);
      }
      JLabel label = Controls.label(option.label());
      label.setLabelFor(control);
      int index = options.indexOf(option);
      place.gridy = index % ROWS;
      place.gridx = index / ROWS * 2;
      place.insets = new Insets(0, index < ROWS ? 0 : 16, 1, 6);
      add(label, place);
      place.gridx++;
      place.insets = new Insets(0, 0, 1, 0);
      add(control, place);
      set(option, option.usual());
    }
  }

  private JComponent control(Option option, List<String> columns, Consumer<String> onChange) {
    Map<String, String> labels = option.type().choices();
    if (labels.isEmpty() && !namesColumn(option)) {
      Entry entry = new Entry(option.meaning(), onChange);
      displays.put(option, entry::display);
      return entry;
    }
    List<String> values = labels.isEmpty() ? columns : List.copyOf(labels.keySet());
    Choice<String> list =
        new Choice<>(option.meaning(), value -> labels.getOrDefault(value, value), onChange);
    displays.put(option, value -> list.display(values, value));
    return list;
  }

  private static boolean namesColumn(Option option) {
    return option.type().placeholder().equals("COLUMN");
  }

  /** Fills in a control, which does not count as a change. */
  void set(Option option, String text) {
    typed.put(option.name(), text);
    displays.getOrDefault(option, none -> {}).accept(text);
  }

  /** The first option that still needs a column. */
  Optional<Option> unchosen() {
    return options.stream()
        .filter(option -> namesColumn(option) && typed.getOrDefault(option.name(), "").isEmpty())
        .findFirst();
  }

  Map<String, String> typed() {
    return Map.copyOf(typed);
  }
}
