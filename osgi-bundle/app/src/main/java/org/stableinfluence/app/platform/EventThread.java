package org.stableinfluence.app.platform;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/**
 * Makes changes one at a time on Swing's thread, where Cytoscape also runs Undo. A lock could
 * deadlock instead, since Cytoscape's listeners wait for that thread while a column is made.
 */
public final class EventThread {
  private EventThread() {}

  /** Waits for the work, even if interrupted, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    if (SwingUtilities.isEventDispatchThread()) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  public static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }
}
