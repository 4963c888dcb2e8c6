package org.stableinfluence.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/**
 * Seeds that a study came upon. It keeps no trajectory or forecast, since a study may hold a
 * thousand.
 *
 * @param question which may have other thresholds, another subsidy or another goal than the study's
 * @param bound proved for the question; absent for seeds that were not optimized
 * @param draws the worlds on which the study judged them, if the question has worlds
 */
public record Proposal(
    String label, Question question, Group seeds, OptionalDouble bound, Optional<Draws> draws) {
  public Proposal(String label, Question question, Group seeds, OptionalDouble bound) {
    this(label, question, seeds, bound, Optional.empty());
  }

  public static Proposal unoptimized(String label, Question question, Group seeds) {
    return new Proposal(label, question, seeds, OptionalDouble.empty());
  }

  /** Runs the dynamics, at the recorded thresholds. */
  public Outcome outcome() {
    return Outcome.of(question.population(), question.subsidy(), seeds);
  }

  /** Replays the seeds as an answer to the question, if they were optimized for it. */
  public Optional<Plan> plan() {
    if (bound.isEmpty()) {
      return Optional.empty();
    }
    Population population = question.population();
    Group convertible = Simulator.convertible(population, question.subsidy());
    double proved = bound.getAsDouble();
    Plan.Spent spent = new Plan.Spent(0, 0, Plan.Ending.TIME_LIMIT);
    if (!question.hasWorlds()) {
      return Optional.of(Plan.replay(question, convertible, seeds, proved, spent));
    }
    Forecast forecast =
        Forecaster.of(
                population,
                question.subsidy(),
                question.goal().aim(),
                draws.orElseThrow(),
                () -> false)
            .forecast(seeds);
    if (!question.spendsBudget()) {
      proved =
          proved >= population.cost(seeds)
              ? question.addedCost(seeds)
              : Math.max(0, proved - question.lockedCost());
    }
    return Optional.of(
        Plan.overWorlds(question, convertible, seeds, proved, spent, Prospects.of(forecast)));
  }
}
