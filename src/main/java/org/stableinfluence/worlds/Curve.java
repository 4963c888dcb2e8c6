package org.stableinfluence.worlds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.worlds.engine.Run;
import org.stableinfluence.worlds.engine.Worlds;

/** The number of adopters at each step in some worlds. Threads enter different words. */
final class Curve {
  private static final int MOST_STEPS = 500;

  private final int worlds;
  private final int leastSteps;

  /** By word, step and lane, up to the step from which each lane repeats with its period. */
  private final int[][][] adopters;

  private final int[] periods;

  Curve(int worlds, int horizon) {
    this.worlds = worlds;
    leastSteps = Math.min(MOST_STEPS, horizon + 1);
    adopters = new int[(worlds + Long.SIZE - 1) / Long.SIZE][][];
    periods = new int[Long.SIZE * adopters.length];
  }

  void enter(int index, Worlds.Word word, Run run, int[] seeds) {
    if (index < adopters.length) {
      adopters[index] = run.curve(word, seeds, MOST_STEPS).toArray(int[][]::new);
      for (int lane = 0; lane < Long.SIZE; lane++) {
        periods[Long.SIZE * index + lane] = run.period(lane);
      }
    }
  }

  List<Forecast.Band> bands() {
    int steps = Arrays.stream(adopters).mapToInt(word -> word.length).reduce(leastSteps, Math::max);
    return IntStream.range(0, steps).mapToObj(this::band).toList();
  }

  private Forecast.Band band(int step) {
    double[] values = new double[worlds];
    double sum = 0;
    for (int world = 0; world < worlds; world++) {
      int[][] word = adopters[world / Long.SIZE];
      int cycleStart = word.length - periods[world];
      int kept = step < word.length ? step : cycleStart + (step - cycleStart) % periods[world];
      values[world] = word[kept][world % Long.SIZE];
      sum += values[world];
    }
    Forecast.Band middle = Outcomes.middle(values);
    return new Forecast.Band(middle.low(), sum / worlds, middle.high());
  }
}
