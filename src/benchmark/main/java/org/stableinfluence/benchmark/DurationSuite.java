package org.stableinfluence.benchmark;

import java.util.SplittableRandom;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Prospects;
import org.stableinfluence.plan.Question;
import org.stableinfluence.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "duration",
    description =
        "A budget with a fixed duration in little time: directed or not, with worlds or not.")
final class DurationSuite implements Runnable {
  private static final Subsidy SUBSIDY = Subsidy.lasting(3);
  private static final double CANCEL_AFTER = 2;

  @Mixin private Samples samples = new Samples();

  @Option(names = "--time-limit", description = "Seconds for each plan.")
  private double timeLimit = 10;

  @Option(names = "--percent", description = "The budget, as a percentage of the people.")
  private double percent = 1;

  @Override
  public void run() {
    Markdown.table(
        "Adoption at alpha %s for a budget of %s%% held for 3 steps, with %s s for the plan. Directed ties run one way at random, or a third of them both ways."
            .formatted(
                Words.number(samples.alpha()), Words.number(percent), Words.number(timeLimit)),
        "Network",
        "Ties",
        "Error",
        "Highest degree",
        "Plan",
        "First plan, s",
        "Seconds",
        "Cancel, s");
    samples.forEach(
        40_000,
        (name, twoWay) -> {
          Population directed = Population.of(directed(twoWay.network()), samples.alpha());
          for (Population population : new Population[] {twoWay, directed}) {
            measure(name, population);
            measure(name, population.withUncertainty(WorldsSuite.NOISE));
          }
        });
  }

  private static Network directed(Network network) {
    SplittableRandom random = new SplittableRandom(1);
    NetworkBuilder builder = new NetworkBuilder(Direction.FORWARD, false);
    network.names().forEach(builder::addPerson);
    Adjacency ties = network.audience();
    for (int person = 0; person < network.size(); person++) {
      for (int slot = ties.begin(person);
          slot < ties.end(person) && ties.person(slot) < person;
          slot++) {
        int ways = random.nextInt(3);
        if (ways != 0) {
          builder.addEdge(person, ties.person(slot));
        }
        if (ways != 1) {
          builder.addEdge(ties.person(slot), person);
        }
      }
    }
    return builder.build();
  }

  private void measure(String name, Population population) {
    int budget = (int) Math.ceil(percent * population.size() / 100);
    Question question = new Question(population, SUBSIDY, new Goal.SpendBudget(budget));
    TimedRun run = TimedRun.of(question, Effort.seconds(timeLimit));
    TimedRun cancelled = TimedRun.cancelledAfter(CANCEL_AFTER, question, Effort.seconds(timeLimit));
    Plan plan = run.plan();
    double degree =
        plan.prospects()
            .flatMap(Prospects::highestDegree)
            .map(rival -> rival.forecast().mean())
            .orElseGet(
                () ->
                    Simulator.run(
                            population, SUBSIDY, WorldsSuite.bestConnected(population, budget))
                        .longTermAdoption());
    Markdown.row(
        name,
        population.network().directed() ? "directed" : "two-way",
        question.hasWorlds() ? "0.1" : "none",
        Math.round(degree),
        Math.round(plan.value()),
        Markdown.decimals(run.firstPlan(), 1),
        Markdown.decimals(run.seconds(), 1),
        cancelled.seconds() < CANCEL_AFTER
            ? Markdown.NOT_MEASURED
            : Markdown.decimals(cancelled.seconds() - CANCEL_AFTER, 2));
  }
}
