package org.stableinfluence.app.workbench;

import java.util.OptionalInt;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.model.BadInputException;

/**
 * Recolours the views to one step of the shown run. It changes no data, so it is no Undo step and
 * is not saved. It is quick enough for Swing's thread.
 */
public final class Playback {
  private final Workbench workbench;
  private volatile OptionalInt step = OptionalInt.empty();

  Playback(Workbench workbench) {
    this.workbench = workbench;
  }

  /** The step on show; absent while the views show the result. */
  public OptionalInt step() {
    return step;
  }

  /** Shows any step from 0 on, however late. */
  public void show(int wanted) {
    requireStep(wanted);
    EventThread.run(
        () -> {
          workbench.requireOpen();
          workbench.requireShown();
          step = OptionalInt.of(wanted);
          workbench.picture().redraw();
        });
  }

  /** Refuses a step before the first. */
  public static void requireStep(int step) {
    if (step < 0) {
      throw new BadInputException("The step is " + step + ". Give a step, 0 or later.");
    }
  }

  /** Goes back to the result. */
  public void end() {
    EventThread.run(
        () -> {
          if (step.isPresent() && workbench.isOpen()) {
            step = OptionalInt.empty();
            workbench.picture().redraw();
          }
        });
  }
}
