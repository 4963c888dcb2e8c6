package org.stableinfluence.app.panel;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.stableinfluence.app.panel.mediator.OptionText;
import org.stableinfluence.app.panel.widgets.Chips;
import org.stableinfluence.app.panel.widgets.Links;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.Option;

/** Options that are folded away. Each that is set is named in sight, and can be cleared there. */
final class MoreOptions extends Stack {
  private final transient List<Option> options;
  private final transient BiConsumer<Option, String> set;
  private final Section fold;
  private final Chips chips = new Chips();

  MoreOptions(List<OptionControl> controls, BiConsumer<Option, String> set) {
    this.set = set;
    options = controls.stream().map(OptionControl::option).toList();
    fold =
        Section.folded(
            "More options",
            "Rarer options. Those that are set are named above.",
            controls.stream().map(OptionControl::row).toArray(Component[]::new));
    add(chips);
    add(fold);
    setVisible(!options.isEmpty());
  }

  /** Takes each option's value, and the text that clears it. */
  void display(Function<Option, String> value, Function<Option, String> cleared) {
    List<Chips.Chip> named = new ArrayList<>();
    for (Option option : options) {
      OptionText.ifUnusual(option, value.apply(option))
          .map(text -> new Links.Link(text, option.meaning(), () -> fold.setOpen(true)))
          .ifPresent(
              link ->
                  named.add(new Chips.Chip(link, () -> set.accept(option, cleared.apply(option)))));
    }
    chips.display(named);
  }
}
