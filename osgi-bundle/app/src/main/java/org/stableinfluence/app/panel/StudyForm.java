package org.stableinfluence.app.panel;

import java.util.HashMap;
import java.util.Map;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.option.Option;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.StudyOptions;

/** The options of one kind of study: its choices in sight, the others folded away. */
final class StudyForm extends Stack {
  private final transient Map<String, String> typed = new HashMap<>();
  private final StudyKind kind;

  StudyForm(StudyKind kind) {
    this.kind = kind;
    Stack further = new Stack();
    for (Option option : StudyOptionList.of(kind).list()) {
      OptionControl control = OptionControl.of(option, text -> typed.put(option.name(), text));
      control.display().accept(option.usual());
      (option.type().choices().isEmpty() ? further : this).add(control.row());
    }
    if (further.getComponentCount() > 0) {
      add(Section.folded("Options", "Options of this study.", further));
    }
  }

  StudyOptions read() {
    return StudyOptionList.of(kind).read(typed);
  }
}
