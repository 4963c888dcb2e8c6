package org.stableinfluence.app.panel;

import java.util.List;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.panel.mediator.Count;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.widgets.Links;

/** Counts as links that select the people counted. */
final class Counts {
  private Counts() {}

  static List<Links.Link> links(List<Count> counts, Intents intents) {
    return counts.stream().map(count -> link(count, null, intents)).toList();
  }

  static Links.Link link(Count count, @Nullable Icon icon, Intents intents) {
    return new Links.Link(count.label(), count.tip(), icon, () -> intents.select(count));
  }
}
