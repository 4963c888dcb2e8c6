package org.stableinfluence.app.panel.mediator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.option.Options;

class PlayerTest extends PanelFixture {
  private final Player player = mediator.player();

  @Test
  void playsToTheEndAndReturnsToTheResult() {
    Result result = subsidize(load("Star", STAR), "Hub");

    List<Integer> steps = play(result.lastStep() + 1);

    assertThat(steps)
        .containsExactlyElementsOf(IntStream.rangeClosed(0, result.lastStep()).boxed().toList());
    assertThat(state.playing.get()).isFalse();
    assertThat(state.step.get()).isEmpty();
  }

  @Test
  void anAlternationGoesOnUntilPaused() {
    FakeNetwork star = load("Star", STAR);
    user(() -> editor.set(Options.DURATION, "1"));
    Result result = subsidize(star, "Hub");

    List<Integer> steps = play(8);

    assertThat(
            steps.stream().map(step -> result.answer().outcome().trajectory().greenAt(step).size()))
        .containsExactly(1, 4, 1, 4, 1, 4, 1, 4, 1);
    assertThat(result.captionAt(0)).isEqualTo("Step 0: the seeds are subsidized");
    assertThat(result.captionAt(3)).isEqualTo("Step 3: repeating every 2 steps");
    assertThat(state.playing.get()).isTrue();
    user(() -> mediator.setVisible(false));
    assertThat(state.playing.get()).isFalse();
  }

  @Test
  void stepsStayWithinTheRunAndTheSelectionFollowsThem() {
    FakeNetwork star = load("Star", STAR);
    Result result = subsidize(star, "Hub");
    star.select("A");

    user(() -> player.stepBy(1));
    user(() -> player.stepBy(-1));
    until(
        () ->
            state
                .spotlight
                .get()
                .filter(found -> found.story().startsWith("Not green at step 0"))
                .isPresent());
    user(() -> player.goTo(1000));
    assertThat(state.step.get()).hasValue(result.lastStep());
  }

  @Test
  void leavingANetworkEndsItsPlayback() {
    subsidize(load("Star", STAR), "Hub");
    Workbench star = state.workbench.get().orElseThrow();
    user(player::playOrPause);

    load("Barbell", BARBELL);

    assertThat(state.playing.get()).isFalse();
    assertThat(star.playback().step()).isEmpty();
  }

  /** Presses play and lets the clock tick, all in one event; returns the steps shown. */
  private List<Integer> play(int ticks) {
    List<Integer> steps = new ArrayList<>();
    user(
        () -> {
          player.playOrPause();
          for (int tick = 0; tick < ticks; tick++) {
            state.step.get().ifPresent(steps::add);
            player.tick();
          }
          state.step.get().ifPresent(steps::add);
        });
    return steps;
  }
}
