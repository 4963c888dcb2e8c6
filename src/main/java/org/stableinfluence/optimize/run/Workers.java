package org.stableinfluence.optimize.run;

import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * Takes a round's turns on the calling thread and on others, which end with the round.
 *
 * @param longestTurn the work after which a turn that has not paused stops the run
 */
public record Workers(int threads, long longestTurn) {
  /** Below this much work, starting a thread costs more than it saves. */
  private static final long WORTH_SHARING = 400_000;

  public Workers(int threads) {
    this(threads, Long.MAX_VALUE / 2);
  }

  /** Returns when all have ended, or throws what one of them threw. */
  public void take(List<Turn> turns) {
    Queue<Turn> waiting = new ConcurrentLinkedQueue<>();
    turns.stream().sorted(Comparator.comparingLong(turn -> -turn.quota())).forEach(waiting::add);
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            for (Turn turn = waiting.poll(); turn != null; turn = waiting.poll()) {
              turn.take(longestTurn);
            }
          } catch (RuntimeException | Error thrown) {
            failures.add(thrown);
            waiting.clear();
          }
        };
    boolean shared = turns.stream().mapToLong(Turn::quota).sum() >= WORTH_SHARING;
    List<Thread> others =
        IntStream.range(1, shared ? Math.min(threads, turns.size()) : 1)
            .mapToObj(number -> start(work, "stable-influence-search"))
            .toList();
    work.run();
    others.forEach(Workers::join);
    if (failures.peek() instanceof RuntimeException exception) {
      throw exception;
    } else if (failures.peek() instanceof Error error) {
      throw error;
    }
  }

  public static Thread start(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for the thread to end. An interrupt meanwhile is kept for the caller. */
  public static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      join(thread);
      Thread.currentThread().interrupt();
    }
  }
}
