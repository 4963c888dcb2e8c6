package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.List;

/** Something that happens, as opposed to a {@link Watched} value. */
public final class Signal {
  private final List<Runnable> listeners = new ArrayList<>();
  private boolean unheard;

  Signal() {}

  /** The first listener also hears of what happened before it came. */
  public void listen(Runnable listener) {
    listeners.add(listener);
    if (unheard) {
      raise();
    }
  }

  void raise() {
    unheard = listeners.isEmpty();
    listeners.forEach(Runnable::run);
  }
}
