package org.stableinfluence.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/**
 * What the same seeds would do if something were otherwise. Over worlds, each adoption is a mean on
 * the forecast's own worlds.
 *
 * @param ifThresholdsAreOff for a plan that took the thresholds as exact
 * @param otherReversal the adoption if people could go back, where they cannot; or the reverse
 * @param withoutSeeds where some have adopted already
 */
public record Contrasts(
    Optional<Forecast> ifThresholdsAreOff,
    OptionalDouble otherReversal,
    Optional<Baseline> withoutSeeds) {
  public static final Contrasts NONE =
      new Contrasts(Optional.empty(), OptionalDouble.empty(), Optional.empty());

  /** The adoption with nobody subsidized: in all, and among those who are now seeds. */
  public record Baseline(double adoption, double amongSeeds) {}

  /** Once cancelled, it gives none. */
  static Contrasts of(
      Outcome outcome, Optional<Plan> plan, Draws draws, BooleanSupplier cancelled) {
    Population population = outcome.population();
    Subsidy subsidy = outcome.subsidy();
    Group seeds = outcome.seeds();
    try {
      Optional<Baseline> baseline = Optional.empty();
      if (!population.adopters().isEmpty()) {
        double[] anyway = adoption(population, subsidy, Group.NOBODY, draws, cancelled);
        baseline =
            Optional.of(
                new Baseline(
                    Arrays.stream(anyway).sorted().sum(),
                    seeds.stream().mapToDouble(seed -> anyway[seed]).sorted().sum()));
      }
      return new Contrasts(
          plan.filter(found -> !found.question().hasWorlds() && outcome.longTermAdoption() > 0)
              .flatMap(
                  found ->
                      Forecaster.ifThresholdsAreOff(
                          outcome, found.question().goal().aim(), found.work(), draws.randomSeed()))
              .map(Forecast::brief),
          OptionalDouble.of(
              Arrays.stream(
                      adoption(
                          population,
                          subsidy.withIrreversible(!subsidy.irreversible()),
                          seeds,
                          draws,
                          cancelled))
                  .sorted()
                  .sum()),
          baseline);
    } catch (CancellationException | BadInputException cancelledOrEndless) {
      return NONE;
    }
  }

  private static double[] adoption(
      Population population, Subsidy subsidy, Group seeds, Draws draws, BooleanSupplier cancelled) {
    if (population.uncertainty().hasWorlds()) {
      Forecaster worlds = Forecaster.of(population, subsidy, Aim.NONE, draws, cancelled);
      return worlds.run(List.of(seeds)).get(0).forecast().adoption().stream()
          .mapToDouble(share -> share)
          .toArray();
    }
    return IntStream.range(0, population.size())
        .mapToDouble(Simulator.run(population, subsidy, seeds)::longTermAdoption)
        .toArray();
  }
}
