package org.stableinfluence.optimize.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Takes a round's turns on the calling thread and on helpers, which end when it is closed. */
public final class Crew implements AutoCloseable {
  /** Below this much work, waking a helper costs more than it saves. */
  private static final long WORTH_SHARING = 400_000;

  private final int threads;
  private final List<Thread> helpers = new ArrayList<>();
  private final Phaser gate = new Phaser(1);
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private List<Turn> round = List.of();

  public Crew(int threads) {
    this.threads = threads;
  }

  /** Returns when all have ended, or throws what one of them threw. */
  public void take(List<Turn> turns) {
    round = turns.stream().sorted(Comparator.comparingLong(turn -> -turn.quota())).toList();
    taken.set(0);
    if (turns.stream().mapToLong(Turn::quota).sum() < WORTH_SHARING || turns.size() == 1) {
      takeTurns();
    } else {
      while (helpers.size() + 1 < Math.min(threads, turns.size())) {
        hire();
      }
      gate.arriveAndAwaitAdvance();
      takeTurns();
      gate.arriveAndAwaitAdvance();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  private void hire() {
    gate.register();
    Thread helper =
        new Thread(
            () -> {
              while (gate.arriveAndAwaitAdvance() >= 0) {
                takeTurns();
                gate.arriveAndAwaitAdvance();
              }
            },
            "stable-influence-search");
    helper.setDaemon(true);
    helper.start();
    helpers.add(helper);
  }

  private void takeTurns() {
    try {
      for (int index = taken.getAndIncrement();
          index < round.size() && failure.get() == null;
          index = taken.getAndIncrement()) {
        round.get(index).take();
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  @Override
  public void close() {
    gate.forceTermination();
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException again) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
