package org.stableinfluence.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.stableinfluence.model.Group;
import org.stableinfluence.optimize.worlds.WorldsSearch;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;
import org.stableinfluence.worlds.Outcomes;
import org.stableinfluence.worlds.engine.Worlds;

/** Judges a search's plan, and its rivals, on worlds that the search has never seen. */
final class Appraisal {
  /** Seeds and what they do. */
  record Judged(Group seeds, Prospects prospects) {}

  private static final long WORK_IN_PASSING = 5_000_000;
  private static final long WORK_AFTER_CANCEL = 40_000_000;

  final Worlds worlds;
  private final Question question;
  private final Effort effort;
  private final int draws;

  Appraisal(Question question, Effort effort) {
    effort.fresh().requireRoom(question.population().size());
    this.question = question;
    this.effort = effort;
    worlds = new Worlds(question.population(), question.subsidy());
    draws = Forecaster.count(worlds, effort.fresh());
  }

  /** About what {@link #inFull} takes. */
  long work() {
    return worlds.usualWork() * (4L * worlds.sample(0, 0, draws).words() + 8);
  }

  /** Each attempt has worlds of its own. The first are those that a simulation would use. */
  private Forecaster forecaster(int attempt, int size, BooleanSupplier cancelled) {
    Worlds.Sample sample = worlds.sample(effort.randomSeed(), -attempt, size);
    return new Forecaster(worlds, question.goal().aim(), sample, effort.threads(), cancelled);
  }

  /** On few worlds, for a plan in progress. Absent if exact worlds show that it misses its aim. */
  Optional<Judged> inPassing(Group seeds) {
    Forecast forecast = briefly(seeds, WORK_IN_PASSING);
    return Optional.of(new Judged(seeds, Prospects.of(forecast)))
        .filter(judged -> !forecast.exact() || Plan.meetsGoal(question, forecast));
  }

  private Forecast briefly(Group seeds, long work) {
    return forecaster(0, draws, () -> false)
        .within(work, seeds)
        .orElseGet(
            () -> forecaster(0, Long.SIZE, () -> false).run(List.of(seeds)).get(0).forecast());
  }

  /**
   * Should the seeds miss the confidence on fresh worlds, dearer ones take their place.
   *
   * @param safer plans to fall back on, the cheapest first
   * @throws org.stableinfluence.plan.NoPlanException if all the candidates together miss it too
   */
  Judged inFull(
      Group seeds, List<Group> safer, Optional<Group> certain, BooleanSupplier cancelled) {
    List<Group> plans = new ArrayList<>(List.of(seeds));
    for (int index = 0; index < safer.size(); index = 2 * index + 1) {
      plans.add(safer.get(index));
    }
    if (!plans.get(plans.size() - 1).equals(question.candidates())) {
      plans.add(question.candidates());
    }
    try {
      for (int attempt = 0; ; attempt++) {
        Forecaster forecaster =
            forecaster(attempt, draws, work() <= 2 * WORK_AFTER_CANCEL ? () -> false : cancelled);
        Group plan = plans.get(attempt);
        Forecast forecast = forecaster.forecast(plan);
        if (Plan.meetsGoal(question, forecast)) {
          return new Judged(plan, withRivals(forecaster, plan, forecast, certain));
        } else if (attempt == plans.size() - 1) {
          throw Reachability.beyond(question, forecaster.run(List.of(plan)).get(0));
        }
      }
    } catch (CancellationException stopped) {
      return inPassingOrNone(seeds);
    }
  }

  private Judged inPassingOrNone(Group seeds) {
    Forecast forecast = briefly(seeds, WORK_AFTER_CANCEL / 4);
    if (seeds.equals(question.candidates()) && !Plan.meetsGoal(question, forecast)) {
      throw Reachability.beyond(
          question, forecaster(0, forecast.worlds(), () -> false).run(List.of(seeds)).get(0));
    }
    return new Judged(seeds, Prospects.of(forecast));
  }

  /** For the budget, or with an aim for what the plan costs. */
  Group highestDegree(Group plan) {
    double money =
        question.spendsBudget()
            ? question.spendable()
            : question.spendable(question.population().cost(plan));
    return WorldsSearch.highestDegree(question, worlds, money);
  }

  private Prospects withRivals(
      Forecaster forecaster, Group seeds, Forecast forecast, Optional<Group> certain) {
    Group degree = highestDegree(seeds);
    List<Outcomes> outcomes =
        forecaster.run(Stream.concat(Stream.of(degree), certain.stream()).toList());
    return new Prospects(
        forecast,
        certain.map(plan -> new Prospects.Rival(plan, outcomes.get(1).forecast())),
        Optional.of(new Prospects.Rival(degree, outcomes.get(0).forecast())));
  }
}
