package org.stableinfluence.app.panel.mediator;

import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.Timer;
import org.stableinfluence.app.workbench.Workbench;

/** Moves playback through the steps of the shown run, by hand or by the clock. */
public final class Player {
  private static final int SLOWEST_TICK = 800;
  private static final int FASTEST_TICK = 100;

  /** A long run is played faster, and then skips steps, to end within this many milliseconds. */
  private static final int LONGEST_SHOW = 20_000;

  private final PanelState state;
  private final Timer clock = new Timer(SLOWEST_TICK, event -> tick());

  Player(PanelState state) {
    this.state = state;
    state.step.watch(
        step -> {
          if (step.isEmpty()) {
            pause();
          }
        });
    state.result.watch(result -> pause());
  }

  public void playOrPause() {
    if (state.playing.get()) {
      pause();
    } else if (state.result.get().isPresent()) {
      int step = state.step.get().orElse(0);
      show(step < lastStep() ? step : 0);
      int delay = Math.max(FASTEST_TICK, Math.min(SLOWEST_TICK, LONGEST_SHOW / lastStep()));
      clock.setInitialDelay(delay);
      clock.setDelay(delay);
      clock.start();
      state.playing.set(true);
    }
  }

  /** Pauses at the step, or at the nearest that there is. */
  public void goTo(int step) {
    pause();
    show(Math.max(0, Math.min(step, lastStep())));
  }

  /** From the result, forward is the first step and back is the last. */
  public void stepBy(int steps) {
    goTo(state.step.get().orElse(steps > 0 ? -1 : lastStep() + 1) + steps);
  }

  public void showResult() {
    pause();
    state.workbench.get().ifPresent(workbench -> workbench.playback().end());
    state.step.set(OptionalInt.empty());
  }

  void pause() {
    clock.stop();
    state.playing.set(false);
  }

  /** A run that settles ends on its result; one that alternates goes round its cycle. */
  void tick() {
    int step = state.step.get().orElse(0);
    int period =
        state.result.get().map(result -> result.answer().outcome().trajectory().period()).orElse(1);
    if (step < lastStep()) {
      // An odd stride keeps an alternation visible.
      int stride = (lastStep() / (LONGEST_SHOW / FASTEST_TICK)) | 1;
      show(Math.min(step + stride, lastStep()));
    } else if (period > 1) {
      show(lastStep() + 1 - period);
    } else {
      showResult();
    }
  }

  private int lastStep() {
    return state.result.get().map(Result::lastStep).orElse(0);
  }

  private void show(int step) {
    Optional<Workbench> workbench =
        state.workbench.get().filter(bench -> bench.isOpen() && bench.shown().isPresent());
    if (workbench.isEmpty()) {
      pause();
    } else if (!workbench.get().playback().step().equals(OptionalInt.of(step))) {
      workbench.get().playback().show(step);
      state.step.set(OptionalInt.of(step));
    }
  }
}
