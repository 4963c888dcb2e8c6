package org.stableinfluence.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;

/**
 * Seeds that a study came upon. It keeps no trajectory, since a study may hold a thousand.
 *
 * @param question which may have other thresholds, another subsidy or another goal than the study's
 * @param bound proved for the question; absent for seeds that were not optimized
 */
public record Proposal(String label, Question question, Group seeds, OptionalDouble bound) {
  public static Proposal unoptimized(String label, Question question, Group seeds) {
    return new Proposal(label, question, seeds, OptionalDouble.empty());
  }

  /** Runs the dynamics. */
  public Outcome outcome() {
    return Outcome.of(question.population(), question.subsidy(), seeds);
  }

  /** Replays the seeds as an answer to the question, if they were optimized for it. */
  public Optional<Plan> plan() {
    if (bound.isEmpty()) {
      return Optional.empty();
    }
    Group convertible = Simulator.convertible(question.population(), question.subsidy());
    Plan.Spent spent = new Plan.Spent(0, 0, Plan.Ending.TIME_LIMIT);
    return Optional.of(Plan.replay(question, convertible, seeds, bound.getAsDouble(), spent));
  }
}
