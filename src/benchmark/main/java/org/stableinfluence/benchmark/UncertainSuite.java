package org.stableinfluence.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;
import org.stableinfluence.worlds.Forecast;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "uncertain",
    description = "Plans for an error of 0.1: against ignoring it, and against highest degree.")
final class UncertainSuite implements Runnable {
  @Mixin private Samples samples = new Samples();

  @Option(names = "--time-limit", description = "Seconds for each plan.")
  private double timeLimit = Effort.DEFAULT_TIME_LIMIT;

  @Option(
      names = "--budgets",
      split = ",",
      description = "One for each network in turn. Otherwise a tenth of the people.")
  private List<Integer> budgets = new ArrayList<>();

  @Override
  public void run() {
    Markdown.table(
        "Mean lasting adoption on fresh worlds at alpha %s with an error of 0.1, with %s s for the plan."
            .formatted(Words.number(samples.alpha()), Words.number(timeLimit)),
        "Network",
        "People",
        "Seeds",
        "Ignoring the error claims",
        "and keeps",
        "Highest degree",
        "Plan",
        "Middle 90%",
        "First plan, s",
        "Seconds");
    samples.forEach(4000, this::measure);
  }

  private void measure(String name, Population population) {
    int budget = budgets.isEmpty() ? population.size() / 10 : budgets.remove(0);
    Question question =
        new Question(
            population.withUncertainty(WorldsSuite.NOISE),
            Subsidy.TEMPORARY,
            new Goal.SpendBudget(budget));
    TimedRun run = TimedRun.of(question, Effort.seconds(timeLimit));
    Prospects prospects = run.plan().prospects().orElseThrow();
    Forecast.Band middle = prospects.forecast().middle();
    Markdown.row(
        name,
        population.size(),
        budget,
        prospects
            .ignoringUncertainty()
            .map(
                rival ->
                    Words.number(
                        Simulator.run(population, Subsidy.TEMPORARY, rival.seeds())
                            .longTermAdoption()))
            .orElse(Markdown.NOT_MEASURED),
        mean(prospects.ignoringUncertainty()),
        mean(prospects.highestDegree()),
        Markdown.decimals(prospects.forecast().mean(), 1),
        Words.number(middle.low()) + " to " + Words.number(middle.high()),
        Markdown.decimals(run.firstPlan(), 2),
        Markdown.decimals(run.seconds(), 1)
            + (run.plan().ending() == Plan.Ending.SETTLED ? ", settled" : ""));
  }

  private static String mean(Optional<Prospects.Rival> rival) {
    return rival
        .map(one -> Markdown.decimals(one.forecast().mean(), 1))
        .orElse(Markdown.NOT_MEASURED);
  }
}
