package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.NOT_MEASURED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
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
    name = "budgets",
    description = "Spend a budget of 1%% and 5%%: against highest degree, greedy and random sets.")
final class BudgetsSuite implements Runnable {
  private static final int RANDOM_SETS = 1000;

  @Mixin private Samples samples = new Samples();

  @Option(names = "--time-limit", description = "Seconds for each plan.")
  private double timeLimit = Effort.DEFAULT_TIME_LIMIT;

  @Option(names = "--baselines-only", description = "Leave the optimizer out.")
  private boolean baselinesOnly;

  @Override
  public void run() {
    Markdown.table(
        "Long-term adoption at alpha %s, for budgets of 1%% and 5%% of the people (rounded, at least 1), with %s s for the plan. Greedy breaks ties by degree; random is the best of 1,000 sets."
            .formatted(Words.number(samples.alpha()), Words.number(timeLimit)),
        "Network",
        "Subsidy",
        "Budget",
        "Highest degree",
        "Greedy",
        "Random",
        "Plan",
        "Bound",
        "Seconds",
        "Against the best baseline");
    samples.forEach(
        4000,
        (name, population) -> {
          measure(name, population, Subsidy.TEMPORARY);
          measure(name, population, Subsidy.lasting(3));
        });
  }

  private void measure(String name, Population population, Subsidy subsidy) {
    int[] budgets =
        IntStream.of(1, 5)
            .map(percent -> Math.max(1, (population.size() * percent + 50) / 100))
            .toArray();
    List<Integer> byDegree =
        IntStream.range(0, population.size())
            .boxed()
            .sorted(
                Comparator.comparingInt(person -> -population.network().audience().degree(person)))
            .toList();
    List<Integer> byGain = Greedy.choose(population, subsidy, budgets[1], byDegree);
    for (int budget : budgets) {
      double degree = adoption(population, subsidy, byDegree.subList(0, budget));
      double greedy = adoption(population, subsidy, byGain.subList(0, budget));
      double random = bestRandom(population, subsidy, budget);
      List<Object> cells =
          new ArrayList<>(List.of(name, Markdown.subsidy(subsidy), budget, degree, greedy, random));
      cells.addAll(
          baselinesOnly
              ? Collections.nCopies(4, NOT_MEASURED)
              : planned(
                  new Question(population, subsidy, new Goal.SpendBudget(budget)),
                  Math.max(degree, Math.max(greedy, random))));
      Markdown.row(cells.toArray());
    }
  }

  private List<Object> planned(Question question, double baseline) {
    TimedRun run = TimedRun.of(question, Effort.seconds(timeLimit));
    Plan plan = run.plan();
    if (baseline > plan.bound()) {
      throw new IllegalStateException(
          "A baseline of " + baseline + " beats the bound " + plan.bound());
    }
    double lead = plan.value() - baseline;
    return List.of(
        plan.value(),
        plan.bound(),
        Markdown.decimals(run.seconds(), 1),
        (lead == 0 ? "equal" : (lead > 0 ? "+" : "") + Words.number(lead))
            + (plan.isOptimal() ? ", proved optimal" : ""));
  }

  private static double bestRandom(Population population, Subsidy subsidy, int budget) {
    Random random = new Random(1);
    double best = 0;
    for (int set = 0; set < RANDOM_SETS; set++) {
      List<Integer> seeds =
          random.ints(0, population.size()).distinct().limit(budget).boxed().toList();
      best = Math.max(best, adoption(population, subsidy, seeds));
    }
    return best;
  }

  private static double adoption(Population population, Subsidy subsidy, List<Integer> seeds) {
    Group group = Group.of(seeds.stream().mapToInt(person -> person));
    return Simulator.run(population, subsidy, group).longTermAdoption();
  }
}
