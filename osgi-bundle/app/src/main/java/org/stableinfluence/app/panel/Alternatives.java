package org.stableinfluence.app.panel;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.Settings;

/** A list of ways that exclude one another, and beside it the value that the chosen one needs. */
final class Alternatives extends Stack {
  /**
   * One entry of the list. Of those whose option is set, the last is the chosen one.
   *
   * @param first the option's value until the user has given one
   * @param after the words that follow the value
   */
  record Way(
      String label,
      Option option,
      Function<Settings, String> first,
      Function<Settings, String> after) {
    Way(String label, Option option, String first, String after) {
      this(label, option, any -> first, any -> after);
    }
  }

  private final transient Mediator mediator;
  private final transient Map<String, Way> ways = new LinkedHashMap<>();
  private final transient Map<Way, Entry> entries = new HashMap<>();
  private final String plain;
  private final Choice<String> list;
  private final JLabel after = Controls.label("");
  private final Box value = Box.createHorizontalBox();

  /** {@code plain} names the way in which none of the options is set. */
  Alternatives(String label, String tip, Mediator mediator, String plain, Way... others) {
    this.mediator = mediator;
    this.plain = plain;
    list = new Choice<>(tip, name -> name, this::choose);
    for (Way way : others) {
      Option option = way.option();
      Entry entry = new Entry(option.meaning(), text -> mediator.editor().require(option, text));
      entry.setName(option.name());
      entry.getAccessibleContext().setAccessibleName(option.label());
      boolean namesColumns = option.type().placeholder().matches("FILE|LOW,HIGH");
      entry.setColumns(namesColumns ? 17 : 4);
      ways.put(way.label(), way);
      entries.put(way, entry);
      value.add(entry);
    }
    value.add(after);
    JPanel row = Controls.row(label, list);
    row.add(value, BorderLayout.EAST);
    add(row);
    mediator.state().settings.watch(this::display);
  }

  /** The options that have their control here. */
  Stream<Option> options() {
    return ways.values().stream().map(Way::option);
  }

  private void choose(String label) {
    Map<String, String> typed = new HashMap<>();
    entries.forEach(
        (way, entry) -> {
          String value =
              entry.getText().isEmpty()
                  ? way.first().apply(mediator.state().settings.get())
                  : entry.getText();
          typed.put(way.option().name(), way.label().equals(label) ? value : "");
        });
    mediator.editor().set(typed);
  }

  private void display(Settings settings) {
    Optional<Way> chosen =
        ways.values().stream()
            .filter(way -> !settings.text(way.option()).isEmpty())
            .reduce((earlier, later) -> later);
    list.display(
        Stream.concat(Stream.of(plain), ways.keySet().stream()).toList(),
        chosen.map(Way::label).orElse(plain));
    value.setVisible(chosen.isPresent());
    after.setText(chosen.map(way -> way.after().apply(settings)).orElse(""));
    entries.forEach(
        (way, entry) -> {
          entry.setVisible(chosen.equals(Optional.of(way)));
          if (entry.isVisible()) {
            entry.display(settings.text(way.option()));
          } else {
            entry.revert();
          }
        });
  }
}
