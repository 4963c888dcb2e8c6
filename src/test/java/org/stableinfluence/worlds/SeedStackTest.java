package org.stableinfluence.worlds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.run.Meter;
import org.stableinfluence.testing.TinyCases;
import org.stableinfluence.testing.UncertainCases;
import org.stableinfluence.worlds.engine.SeedStack;
import org.stableinfluence.worlds.engine.Worlds;

/** Following changes gives what running from nothing does. */
class SeedStackTest {
  private static Worlds worlds(Random random, Population plain, Subsidy subsidy) {
    Population population = UncertainCases.inTheField(random, plain);
    return new Worlds(
        population.withUncertainty(UncertainCases.uncertainty(random, population)), subsidy);
  }

  private static void assertFollows(Random random, Worlds worlds, Aim aim, SeedStack stack) {
    Worlds.Sample sample = worlds.sample(random.nextLong(), 0, 100);
    Forecaster forecaster = new Forecaster(worlds, aim, sample, 1, () -> false);
    stack.load(sample);
    int[] eligible = worlds.wiring.inward(worlds.population.eligible());
    List<Integer> seeds = new ArrayList<>();
    for (int move = 0; move < 12 && eligible.length > 0; move++) {
      int depth = random.nextInt(3) == 0 ? random.nextInt(seeds.size() + 1) : seeds.size();
      stack.popTo(depth);
      seeds.subList(depth, seeds.size()).clear();
      for (int count = random.nextInt(2 + eligible.length / 15); count >= 0; count--) {
        int person = eligible[random.nextInt(eligible.length)];
        if (!stack.contains(person)) {
          double foretold =
              count > 0
                  ? Double.NaN
                  : stack.score()
                      + IntStream.range(0, stack.words())
                              .mapToDouble(word -> stack.gain(person, word))
                              .sum()
                          / stack.worlds();
          stack.push(person);
          seeds.add(person);
          assertThat(count > 0 ? Double.NaN : stack.score()).isCloseTo(foretold, within(1e-6));
        }
      }
      Forecast forecast =
          forecaster
              .run(List.of(worlds.wiring.outward(seeds.stream().mapToInt(seed -> seed).toArray())))
              .get(0)
              .forecast();
      assertThat(stack.value()).isCloseTo(forecast.chance().orElse(forecast.mean()), within(1e-6));
    }
  }

  @Test
  void underEveryOption() {
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      Subsidy subsidy = trial % 2 == 0 ? Subsidy.TEMPORARY : UncertainCases.subsidy(random);
      Worlds worlds = worlds(random, TinyCases.population(random, 70), subsidy);
      OptionalInt deadline =
          trial % 7 == 0 && subsidy.horizon().isEmpty() ? OptionalInt.of(4) : OptionalInt.empty();
      Aim aim = List.of(Aim.NONE, Aim.reach(0.5), Aim.everyone(deadline)).get(trial % 3);
      assertFollows(random, worlds, aim, SeedStack.exact(worlds, aim, new Meter(() -> false)));
    }
  }

  @Test
  void byLayersUpToAHorizon() {
    Random random = new Random(2);
    for (int trial = 0; trial < 8; trial++) {
      Direction direction = trial % 2 == 0 ? Direction.IGNORE : Direction.FORWARD;
      Population plain =
          Population.of(TinyCases.network(random, 900, direction, trial % 3 == 0), 0.4);
      Subsidy subsidy = UncertainCases.subsidy(random).withHorizon(OptionalInt.of(trial));
      Worlds worlds = worlds(random, plain, subsidy);
      Aim aim = trial % 4 == 3 ? Aim.reach(0.4) : Aim.NONE;
      assertFollows(random, worlds, aim, SeedStack.quick(worlds, aim, new Meter(() -> false)));
    }
  }
}
