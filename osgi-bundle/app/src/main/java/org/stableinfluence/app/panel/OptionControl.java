package org.stableinfluence.app.panel;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.stableinfluence.app.panel.mediator.ColumnMenu;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Entry;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionType;

/** The control that suits an option's type, and the way to show a value in it. */
record OptionControl(Option option, JComponent component, Consumer<String> display) {
  OptionControl {
    component.setName(option.name());
  }

  /** Changes are reported as text. */
  static OptionControl of(Option option, Consumer<String> onChange) {
    Map<String, String> choices = option.type().choices();
    if (!choices.isEmpty()) {
      Choice<String> list = new Choice<>(option.meaning(), choices::get, onChange);
      return new OptionControl(
          option, list, word -> list.display(List.copyOf(choices.keySet()), word));
    }
    if (option.type().equals(OptionType.SWITCH)) {
      JCheckBox box = new JCheckBox();
      box.getAccessibleContext().setAccessibleName(option.label());
      Look.tip(box, option.meaning())
          .addActionListener(event -> onChange.accept(Boolean.toString(box.isSelected())));
      return new OptionControl(option, box, text -> box.setSelected(!text.isEmpty()));
    }
    Entry entry = new Entry(option.meaning(), onChange);
    return new OptionControl(option, entry, entry::display);
  }

  /** A control that edits and follows the current network's settings. */
  static OptionControl of(Option option, Mediator mediator) {
    Consumer<String> onChange = text -> mediator.editor().set(option, text);
    OptionControl control =
        option
            .type()
            .column()
            .map(attribute -> columns(option, attribute, mediator.state(), onChange))
            .orElseGet(() -> of(option, onChange));
    mediator.state().settings.watch(settings -> control.display.accept(settings.text(option)));
    return control;
  }

  private static OptionControl columns(
      Option option, Attribute attribute, PanelState state, Consumer<String> onChange) {
    Choice<ColumnMenu.Item> list =
        new Choice<>(
            option.meaning(), ColumnMenu.Item::label, item -> onChange.accept(item.column()));
    state.overview.watch(
        overview -> {
          list.setEnabled(overview.isPresent());
          overview
              .map(read -> read.menu(attribute))
              .ifPresent(menu -> list.display(menu.items(), menu.chosen()));
        });
    return new OptionControl(option, list, name -> {});
  }

  JPanel row() {
    return Controls.row(option.label(), component);
  }
}
