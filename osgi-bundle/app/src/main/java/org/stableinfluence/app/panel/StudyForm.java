package org.stableinfluence.app.panel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.Option;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptionList;

/** The options of one kind of study: its choices in sight, the others folded away. */
final class StudyForm extends Stack {
  private final transient Map<String, String> typed = new HashMap<>();
  private final transient List<OptionControl> controls = new ArrayList<>();
  private final MoreOptions more;

  StudyForm(StudyKind kind) {
    for (Option option : StudyOptionList.of(kind).list()) {
      controls.add(OptionControl.of(option, text -> set(option, text)));
    }
    Predicate<OptionControl> inSight = control -> !control.option().type().choices().isEmpty();
    controls.stream().filter(inSight).map(OptionControl::row).forEach(this::add);
    more = new MoreOptions(controls.stream().filter(inSight.negate()).toList(), this::set);
    add(more);
    display();
  }

  Map<String, String> typed() {
    return Map.copyOf(typed);
  }

  /** An emptied field goes back to its usual value. */
  private void set(Option option, String text) {
    typed.compute(option.name(), (name, old) -> text.isEmpty() ? null : text);
    display();
  }

  private void display() {
    Function<Option, String> value = option -> typed.getOrDefault(option.name(), option.usual());
    controls.forEach(control -> control.display().accept(value.apply(control.option())));
    more.display(value, Option::usual);
  }
}
