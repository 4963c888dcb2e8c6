package org.stableinfluence.report;

import static org.stableinfluence.report.ForecastSentences.mean;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.text.Words;
import org.stableinfluence.worlds.Forecaster;

/** Sentences that set a run beside other seeds and other assumptions. */
final class Remarks {
  private Remarks() {}

  static List<String> on(Evaluation run) {
    List<String> remarks = new ArrayList<>();
    Contrasts contrasts = run.contrasts();
    contrasts.withoutSeeds().ifPresent(baseline -> remarks.add(added(run, baseline)));
    run.plan()
        .flatMap(Plan::prospects)
        .ifPresent(
            prospects -> {
              prospects
                  .ignoringUncertainty()
                  .ifPresent(
                      rival ->
                          remarks.add(rival("The plan that ignores the uncertainty", rival, run)));
              prospects
                  .highestDegree()
                  .ifPresent(
                      rival ->
                          remarks.add(rival("Choosing the best-connected people", rival, run)));
            });
    contrasts.otherReversal().stream()
        .filter(other -> !mean(other).equals(mean(run.adoption())))
        .forEach(
            other ->
                remarks.add(
                    "If %s, the same seeds would convert %s in place of %s."
                        .formatted(
                            run.outcome().subsidy().irreversible()
                                ? "people could go back"
                                : "nobody ever went back",
                            mean(other),
                            mean(run.adoption()))));
    contrasts
        .ifThresholdsAreOff()
        .ifPresent(
            off ->
                remarks.add(
                    "If the thresholds are off by about %s, these seeds keep %s on average, in place of %s."
                        .formatted(
                            Words.number(Forecaster.USUAL_ERROR),
                            Words.number(Words.rounded(off.mean(), 0)),
                            mean(run.adoption()))));
    return remarks;
  }

  private static String added(Evaluation run, Contrasts.Baseline baseline) {
    double added = run.adoption() - baseline.adoption();
    double seeds = run.adoption(run.outcome().seeds()) - baseline.amongSeeds();
    return "%s adopted already, which alone would leave %s. The seeds add %s: %s of themselves, and %s whom they bring along."
        .formatted(
            Words.count(run.outcome().population().adopters().size(), "person had", "people had"),
            mean(baseline.adoption()),
            mean(added),
            mean(seeds),
            mean(added - seeds));
  }

  private static String rival(String name, Prospects.Rival rival, Evaluation run) {
    Population population = run.outcome().population();
    return rival.seeds().equals(run.outcome().seeds())
        ? name + " gives the same seeds."
        : "%s (%s) would convert %s%s."
            .formatted(
                name,
                Sentences.price(population, population.cost(rival.seeds())),
                mean(rival.forecast().mean()),
                rival.forecast().chance().stream()
                    .mapToObj(chance -> ", with a chance of " + Words.percent(chance))
                    .findAny()
                    .orElse(""));
  }
}
