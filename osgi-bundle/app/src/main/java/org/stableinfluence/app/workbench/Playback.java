package org.stableinfluence.app.workbench;

import java.util.OptionalInt;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.style.Views;
import org.stableinfluence.model.BadInputException;

/**
 * Recolours the views to one step of the shown run, in the looks {@link NodeLook#SUBSIDIZED},
 * {@link NodeLook#GREEN} and {@link NodeLook#BROWN}. It changes no data, so it is no Undo step and
 * is not saved. It is quick enough for Swing's thread.
 */
public final class Playback {
  private final Workbench workbench;
  private final Views views;
  private volatile OptionalInt step = OptionalInt.empty();

  Playback(Workbench workbench, Views views) {
    this.workbench = workbench;
    this.views = views;
  }

  /** The step on show; absent while the views show roles. */
  public OptionalInt step() {
    return step;
  }

  /** Shows any step from 0 on, however late. */
  public void show(int wanted) {
    requireStep(wanted);
    EventThread.run(
        () -> {
          workbench.requireOpen();
          Answer answer = workbench.requireShown().answer();
          views.drawStep(answer.outcome(), answer.snapshot().roster(), wanted);
          step = OptionalInt.of(wanted);
          workbench.announce(Change.STEP);
        });
  }

  /** Refuses a step before the first. */
  public static void requireStep(int step) {
    if (step < 0) {
      throw new BadInputException("The step is " + step + ". Give a step, 0 or later.");
    }
  }

  /** Goes back to the roles. */
  public void end() {
    EventThread.run(
        () -> {
          if (step.isPresent() && workbench.isOpen()) {
            step = OptionalInt.empty();
            views.redraw();
            workbench.announce(Change.STEP);
          }
        });
  }
}
