package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A value that tells its watchers when it changes. */
public final class Watched<T> {
  private final List<Consumer<T>> watchers = new ArrayList<>();
  private T value;

  Watched(T value) {
    this.value = value;
  }

  public T get() {
    return value;
  }

  /** Calls the watcher now, and after every change. */
  public void watch(Consumer<T> watcher) {
    watchers.add(watcher);
    watcher.accept(value);
  }

  void set(T next) {
    if (!next.equals(value)) {
      announce(next);
    }
  }

  /** Tells the watchers even if the value is the same, so that they drop what was typed. */
  void announce(T next) {
    value = next;
    watchers.forEach(watcher -> watcher.accept(next));
  }
}
