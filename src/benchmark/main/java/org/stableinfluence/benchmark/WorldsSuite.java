package org.stableinfluence.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Forecaster;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "worlds",
    description = "Drawing and running worlds: against the plain simulator, and as they grow.")
final class WorldsSuite implements Runnable {
  static final Uncertainty NOISE =
      Uncertainty.of(new Uncertainty.Normal(Forecaster.USUAL_ERROR, false));

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int REPEATS = 7;
  private static final int THRESHOLDS_PER_REPEAT = 40_000_000;

  @Mixin private Samples samples = new Samples();

  @Override
  public void run() {
    Markdown.table(
        "Fresh worlds a second on one thread, with an error of 0.1 and the best connected 5% as seeds; processor time, the best of 7 runs.",
        "Network",
        "People",
        "One at a time",
        "64 at a time",
        "Times as fast",
        "Seconds for 1,000",
        "Seconds for 10,000",
        "Seconds for the line after a plan");
    samples.forEach(40_000, WorldsSuite::measure);
  }

  static Group bestConnected(Population population, int count) {
    return Group.of(
        IntStream.range(0, population.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(person -> -population.network().audience().degree(person)))
            .limit(count)
            .mapToInt(person -> person));
  }

  private static void measure(String name, Population population) {
    Group seeds = bestConnected(population, population.size() / 20);
    int many = Math.max(1000, Math.min(100_000, THRESHOLDS_PER_REPEAT / population.size()));
    int few = many / 30;
    SplittableRandom random = new SplittableRandom(1);
    double plain =
        few
            / seconds(
                () -> IntStream.range(0, few).forEach(world -> runOne(population, seeds, random)));
    double fast = many / seconds(population, seeds, many);
    Outcome outcome = Outcome.of(population, Subsidy.TEMPORARY, seeds);
    Markdown.row(
        name,
        population.size(),
        Math.round(plain),
        Math.round(fast),
        Markdown.decimals(fast / plain, 1),
        Markdown.decimals(seconds(population, seeds, 1000), 3),
        Markdown.decimals(seconds(population, seeds, 10_000), 3),
        Markdown.decimals(
            seconds(() -> Forecaster.ifThresholdsAreOff(outcome, Aim.NONE, 0, 1)), 3));
  }

  private static void runOne(Population recorded, Group seeds, SplittableRandom random) {
    Population world =
        Population.of(
            recorded.network(),
            person ->
                Math.max(
                    1e-6,
                    Math.min(
                        1,
                        recorded.alpha(person) + Forecaster.USUAL_ERROR * random.nextGaussian())));
    Simulator.run(world, Subsidy.TEMPORARY, seeds);
  }

  /** Everything from the population to the forecast, less its curve. */
  private static double seconds(Population population, Group seeds, int worlds) {
    Draws draws = new Draws(OptionalInt.of(worlds), 1, 1);
    return seconds(
        () ->
            Forecaster.of(
                    population.withUncertainty(NOISE),
                    Subsidy.TEMPORARY,
                    Aim.NONE,
                    draws,
                    () -> false)
                .run(List.of(seeds))
                .get(0)
                .forecast());
  }

  private static double seconds(Runnable task) {
    long best = Long.MAX_VALUE;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = THREADS.getCurrentThreadCpuTime();
      task.run();
      best = Math.min(best, THREADS.getCurrentThreadCpuTime() - start);
    }
    return best / 1e9;
  }
}
