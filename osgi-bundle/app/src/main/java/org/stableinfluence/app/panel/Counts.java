package org.stableinfluence.app.panel;

import java.util.List;
import org.stableinfluence.app.panel.mediator.Count;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.widgets.Links;

/** Counts as links that select the people counted. */
final class Counts {
  private Counts() {}

  static List<Links.Link> links(List<Count> counts, Intents intents) {
    return counts.stream().map(count -> link(count, intents)).toList();
  }

  static Links.Link link(Count count, Intents intents) {
    return new Links.Link(count.label(), count.tip(), () -> intents.select(count));
  }
}
