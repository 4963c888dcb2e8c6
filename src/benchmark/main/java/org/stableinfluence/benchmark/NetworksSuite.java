package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.NOT_MEASURED;
import static org.stableinfluence.benchmark.Markdown.decimals;

import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "networks",
    description =
        "Convert everyone: seeds, bound, gap, and how promptly the search starts and stops.")
final class NetworksSuite implements Runnable {
  @Mixin private Samples samples = new Samples();

  @Option(names = "--time-limit", description = "Seconds for each network.")
  private double timeLimit = Effort.DEFAULT_TIME_LIMIT;

  @Option(names = "--cancel-after", description = "Seconds after which a second run is cancelled.")
  private double cancelAfter = 2;

  @Option(names = "--duration", description = "Steps of subsidy. Without it, a temporary one.")
  private @Nullable Integer duration;

  @Override
  public void run() {
    Subsidy subsidy = duration == null ? Subsidy.TEMPORARY : Subsidy.lasting(duration);
    Markdown.table(
        "Convert everyone at alpha %s, %s, within %s s. A run that takes over %s s is repeated and cancelled then."
            .formatted(
                Words.number(samples.alpha()),
                Markdown.subsidy(subsidy),
                Words.number(timeLimit),
                Words.number(cancelAfter)),
        "Network",
        "People",
        "Ties",
        "Seeds",
        "Bound",
        "Gap",
        "Seconds",
        "First plan (s)",
        "Past limit (s)",
        "Past cancel (s)",
        "Threads left");
    samples.forEach(40_000, (name, population) -> measure(name, population, subsidy));
  }

  private void measure(String name, Population population, Subsidy subsidy) {
    Question question = new Question(population, subsidy, Goal.CONVERT_EVERYONE);
    Effort effort = Effort.seconds(timeLimit);
    TimedRun run = TimedRun.of(question, effort);
    TimedRun cancelled =
        run.seconds() > cancelAfter ? TimedRun.cancelledAfter(cancelAfter, question, effort) : run;
    Plan plan = run.plan();
    Markdown.row(
        name,
        population.size(),
        population.network().ties(),
        plan.value(),
        plan.bound(),
        plan.isOptimal() ? "proved" : Words.percent(plan.gap()),
        decimals(run.seconds(), 2),
        decimals(run.firstPlan(), 2),
        lateness(run, Plan.Ending.TIME_LIMIT, timeLimit),
        lateness(cancelled, Plan.Ending.CANCELLED, cancelAfter),
        Math.max(run.threadsLeft(), cancelled.threadsLeft()));
  }

  private static String lateness(TimedRun run, Plan.Ending ending, double due) {
    return run.plan().ending() == ending ? decimals(run.seconds() - due, 2) : NOT_MEASURED;
  }
}
