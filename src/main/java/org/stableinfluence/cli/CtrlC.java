package org.stableinfluence.cli;

/**
 * While it is open, Ctrl-C asks the work to stop and lets the command print what it has, after
 * which {@link Main#main} ends the process. Keep it open until the answer is out.
 */
final class CtrlC implements AutoCloseable {
  /** Work stops within a second; the rest is for writing files. */
  private static final long PATIENCE_MILLIS = 20_000;

  private final Thread worker = Thread.currentThread();
  private final Thread hook = new Thread(this::stopAndWait, "stable-influence-ctrl-c");
  private volatile boolean pressed;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean pressed() {
    return pressed;
  }

  private void stopAndWait() {
    pressed = true;
    try {
      worker.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      pressed = true;
    }
  }
}
