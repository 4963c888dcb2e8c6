package org.stableinfluence.app.panel.mediator;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Background;

/**
 * Keeps one slow-to-compute value up to date. Requests that come while it is at work are met by a
 * single further pass, so a burst of events costs two passes at most.
 */
final class Refresher<T> {
  private final Background background;
  private final Consumer<T> onValue;
  private final Consumer<RuntimeException> onFailure;
  private @Nullable Supplier<T> waiting;
  private boolean working;
  private int generation;

  Refresher(Background background, Consumer<T> onValue, Consumer<RuntimeException> onFailure) {
    this.background = background;
    this.onValue = onValue;
    this.onFailure = onFailure;
  }

  void request(Supplier<T> work) {
    waiting = work;
    next();
  }

  /** Drops what was requested so far, and the value of the pass under way. */
  void forget() {
    waiting = null;
    generation++;
  }

  private void next() {
    Supplier<T> work = waiting;
    if (!working && work != null) {
      waiting = null;
      start(work, true);
    }
  }

  /** Reading a network while a task edits it can fail, so a first failure is tried again. */
  private void start(Supplier<T> work, boolean mayRetry) {
    int started = generation;
    working = true;
    background.run(
        work,
        value -> {
          working = false;
          next();
          if (started == generation) {
            onValue.accept(value);
          }
        },
        failure -> {
          working = false;
          if (started != generation || waiting != null) {
            next();
          } else if (mayRetry) {
            start(work, false);
          } else {
            onFailure.accept(failure);
          }
        });
  }
}
