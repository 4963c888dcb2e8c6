package org.stableinfluence.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.worlds.Forecast;
import org.stableinfluence.worlds.Forecaster;

/** The keys that a forecast, its rivals, the contrasts and the groups add to a run's JSON. */
final class EvaluationJson {
  private EvaluationJson() {}

  static ObjectNode of(Evaluation run, Settings settings, List<String> notes) {
    Outcome outcome = run.outcome();
    Population population = outcome.population();
    ObjectNode json =
        run.plan()
            .map(plan -> Json.optimize(plan, settings.method(), settings.effort(), notes))
            .orElseGet(() -> Json.simulate(outcome, notes));
    json.put("summary", run.sentence());
    run.remarks().forEach(json.putArray("remarks")::add);
    Json.putModel(Json.settings(json), settings.model());
    run.forecast().ifPresent(forecast -> putForecast(json, run, forecast, settings));
    run.plan()
        .flatMap(Plan::prospects)
        .ifPresent(
            prospects -> {
              prospects
                  .ignoringUncertainty()
                  .ifPresent(
                      rival -> putRival(json.putObject("ignoringUncertainty"), population, rival));
              prospects
                  .highestDegree()
                  .ifPresent(rival -> putRival(json.putObject("highestDegree"), population, rival));
            });
    Contrasts contrasts = run.contrasts();
    contrasts
        .ifThresholdsAreOff()
        .ifPresent(
            off ->
                putFigures(
                    json.putObject("ifThresholdsAreOff")
                        .put(Options.ALPHA_SD.name(), Forecaster.USUAL_ERROR),
                    off));
    contrasts
        .otherReversal()
        .ifPresent(
            other ->
                json.put(
                    outcome.subsidy().irreversible() ? "ifReversible" : "ifIrreversible", other));
    contrasts
        .withoutSeeds()
        .ifPresent(
            baseline -> {
              double added = run.adoption() - baseline.adoption();
              json.put("adoptedAlready", population.adopters().size())
                  .put("withoutSeeds", baseline.adoption())
                  .put("addedBySeeds", added)
                  .put(
                      "broughtAlong",
                      added - run.adoption(outcome.seeds()) + baseline.amongSeeds());
            });
    Evaluation recorded = Evaluation.of(outcome);
    for (GroupResult group : GroupResult.of(run)) {
      ObjectNode row =
          json.withArrayProperty("groups")
              .addObject()
              .put("group", group.name())
              .put("people", group.members().size());
      row.set("seeds", Json.names(population, group.seeds()));
      row.put("cost", group.cost()).put("longTermAdoption", recorded.adoption(group.members()));
      run.forecast().ifPresent(forecast -> row.put("expectedAdoption", group.adoption()));
    }
    return json;
  }

  private static void putForecast(
      ObjectNode json, Evaluation run, Forecast forecast, Settings settings) {
    if (run.plan().isEmpty()) {
      json.put("status", forecast.exact() ? "exact" : "sampled");
      Json.settings(json).put(Options.RANDOM_SEED.name(), settings.effort().randomSeed());
      settings
          .effort()
          .draws()
          .ifPresent(draws -> Json.settings(json).put(Options.DRAWS.name(), draws));
      run.aim()
          .share()
          .ifPresent(share -> Json.settings(json).put(GoalOptions.REACH.name(), share));
    }
    putFigures(json, forecast);
    ArrayNode steps = json.putArray("expectedPerStep");
    forecast
        .curve()
        .forEach(
            band ->
                steps
                    .addObject()
                    .put("mean", band.value())
                    .put("low", band.low())
                    .put("high", band.high()));
    ObjectNode chances = json.putObject("chanceOfLasting");
    NameOrder.forEachByKey(
        run.outcome().population(),
        (key, person) -> chances.put(key, forecast.chanceOfLasting().get(person)));
  }

  private static void putRival(ObjectNode json, Population population, Prospects.Rival rival) {
    json.set("seeds", Json.names(population, rival.seeds()));
    putFigures(json.put("cost", population.cost(rival.seeds())), rival.forecast());
  }

  private static void putFigures(ObjectNode json, Forecast forecast) {
    json.put("worlds", forecast.worlds())
        .put("expectedAdoption", forecast.mean())
        .put("expectedLow", forecast.expected().low())
        .put("expectedHigh", forecast.expected().high())
        .put("adoptionLow", forecast.middle().low())
        .put("adoptionHigh", forecast.middle().high());
    forecast.chance().ifPresent(chance -> json.put("chance", chance));
  }
}
