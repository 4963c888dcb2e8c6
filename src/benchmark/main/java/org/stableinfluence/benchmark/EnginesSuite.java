package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.decimals;

import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.Optimizer;
import org.stableinfluence.optimize.exact.Engines;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "engines",
    description = "Convert everyone with each exact search alone, and with both.")
final class EnginesSuite implements Runnable {
  private static final double WARM_UP_SECONDS = 1;

  @Mixin private Samples samples = new Samples();

  @Option(names = "--time-limit", description = "Seconds for each run.")
  private double timeLimit = 10;

  @Override
  public void run() {
    Markdown.table(
        "Seconds to a proof at alpha %s once warm, or the bound after %s s. Reductions and local search are the same in all three."
            .formatted(Words.number(samples.alpha()), Words.number(timeLimit)),
        "Network",
        "People",
        "Seeds",
        "ojAlgo alone",
        "Branch and cut alone",
        "Both (default)");
    samples.forEach(120, this::measure);
  }

  private void measure(String name, Population population) {
    Question question = new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
    Plan both = solve(question, Engines.BOTH);
    Markdown.row(
        name,
        population.size(),
        both.value(),
        result(solve(question, Engines.OJALGO)),
        result(solve(question, Engines.BRANCH_AND_CUT)),
        result(both));
  }

  private Plan solve(Question question, Engines engines) {
    Optimizer.optimize(question, Effort.seconds(WARM_UP_SECONDS), Monitor.NONE, engines);
    return Optimizer.optimize(question, Effort.seconds(timeLimit), Monitor.NONE, engines);
  }

  private static String result(Plan plan) {
    return plan.isOptimal() ? decimals(plan.seconds(), 3) : "bound " + Words.number(plan.bound());
  }
}
