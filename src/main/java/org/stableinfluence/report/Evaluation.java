package org.stableinfluence.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.stableinfluence.chart.AdoptionCurve;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.worlds.Draws;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/**
 * All that is shown of a run, wherever it is shown.
 *
 * @param outcome at the recorded thresholds
 * @param plan present if the seeds were searched for
 * @param aim what the forecast's chance is the chance of
 * @param forecast present if there are worlds
 */
public record Evaluation(
    Outcome outcome,
    Optional<Plan> plan,
    Aim aim,
    Optional<Forecast> forecast,
    Contrasts contrasts) {
  /** The label of the column that holds {@link Forecast#chanceOfLasting}. */
  public static final String CHANCE_OF_LASTING = "chance of lasting";

  /** Of given seeds. Over worlds it takes time, and throws a CancellationException if cancelled. */
  public static Evaluation of(Outcome outcome, Aim aim, Effort effort, BooleanSupplier cancelled) {
    Optional<Forecast> forecast =
        Optional.of(outcome.population())
            .filter(people -> people.uncertainty().hasWorlds())
            .map(
                people ->
                    Forecaster.of(people, outcome.subsidy(), aim, effort.fresh(), cancelled)
                        .forecast(outcome.seeds()));
    return new Evaluation(
        outcome,
        Optional.empty(),
        aim,
        forecast,
        Contrasts.of(outcome, Optional.empty(), sameWorlds(effort, forecast), cancelled));
  }

  /** Of a search's plan. One that was cancelled is not kept waiting for its contrasts. */
  public static Evaluation of(Plan plan, Effort effort, BooleanSupplier cancelled) {
    return of(
        plan,
        plan.ending() == Plan.Ending.CANCELLED
            ? Contrasts.NONE
            : Contrasts.of(
                plan.outcome(), Optional.of(plan), sameWorlds(effort, plan.forecast()), cancelled));
  }

  public static Evaluation of(Plan plan, Contrasts contrasts) {
    return new Evaluation(
        plan.outcome(),
        Optional.of(plan),
        plan.question().goal().aim(),
        plan.forecast(),
        contrasts);
  }

  /** At the recorded thresholds alone. */
  public static Evaluation of(Outcome outcome) {
    return new Evaluation(outcome, Optional.empty(), Aim.NONE, Optional.empty(), Contrasts.NONE);
  }

  private static Draws sameWorlds(Effort effort, Optional<Forecast> forecast) {
    return forecast
        .filter(made -> !made.exact())
        .map(made -> effort.fresh().withCount(made.worlds()))
        .orElse(effort.fresh());
  }

  /** The lasting adopters; over worlds, their mean. */
  public double adoption() {
    return forecast.map(Forecast::mean).orElse(outcome.longTermAdoption());
  }

  /** The same among some people. */
  public double adoption(Group people) {
    return forecast
        .map(made -> made.mean(people))
        .orElseGet(
            () ->
                people.stream().mapToDouble(outcome.trajectory()::longTermAdoption).sorted().sum());
  }

  /** The result, and whether it is proved. */
  public String sentence() {
    return plan.map(Sentences::of)
        .or(() -> forecast.map(made -> ForecastSentences.of(outcome, aim, made)))
        .orElseGet(() -> Sentences.of(outcome));
  }

  /** Sentences that set it beside other seeds and other assumptions. */
  public List<String> remarks() {
    return Remarks.on(this);
  }

  public Chart curve() {
    return forecast
        .filter(made -> !made.curve().isEmpty())
        .map(made -> AdoptionCurve.of(outcome, made))
        .orElseGet(() -> AdoptionCurve.of(outcome));
  }

  /** The answer for scripts. Callers may add what they know of the input to its settings. */
  public ObjectNode json(Settings settings, List<String> notes) {
    return EvaluationJson.of(this, settings, notes);
  }
}
