package org.stableinfluence.app.platform;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.slf4j.LoggerFactory;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.plan.NoPlanException;

/** The panel's threads, which end when idle, and the way back from them to Swing's. */
public final class Background implements AutoCloseable {
  private static final long IDLE_SECONDS = 1;

  private final ExecutorService pool =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> {
            Thread thread = new Thread(work, "Stable Influence panel");
            thread.setDaemon(true);
            return thread;
          });

  /** Does the work on another thread; then its result, or what it threw, is handed to Swing's. */
  public <T> void run(
      Supplier<T> work, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
    if (pool.isShutdown()) {
      return;
    }
    pool.execute(
        () -> {
          try {
            T result = work.get();
            onSwing(() -> onResult.accept(result));
          } catch (RuntimeException e) {
            onSwing(() -> onFailure.accept(e));
          } catch (OutOfMemoryError e) {
            String message =
                "Cytoscape ran out of memory. Close other networks or delete old runs, and try again.";
            onSwing(() -> onFailure.accept(new BadInputException(message)));
          }
        });
  }

  public void onSwing(Runnable work) {
    if (!pool.isShutdown()) {
      SwingUtilities.invokeLater(
          () -> {
            if (!pool.isShutdown()) {
              work.run();
            }
          });
    }
  }

  /** The words for a failure. One that is not the input's fault is logged too. */
  public static String message(RuntimeException failure) {
    if (failure instanceof BadInputException || failure instanceof NoPlanException) {
      return String.valueOf(failure.getMessage());
    }
    LoggerFactory.getLogger(Background.class).error("The Stable Influence panel failed.", failure);
    return "Something went wrong (" + failure + "). Cytoscape's log has the details.";
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
