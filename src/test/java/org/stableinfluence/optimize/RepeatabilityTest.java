package org.stableinfluence.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.optimize.run.RoundSearch.Standing;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.TinyCases;

class RepeatabilityTest {
  private static final Effort UNHURRIED = Effort.seconds(600);

  private static List<int[]> edges(Random random, int people, int count) {
    List<int[]> edges = new ArrayList<>();
    for (int edge = 0; edge < count; edge++) {
      edges.add(new int[] {random.nextInt(people), random.nextInt(people), 1 + random.nextInt(30)});
    }
    return edges;
  }

  private static Population population(List<int[]> edges, Direction direction, boolean weighted) {
    NetworkBuilder builder = new NetworkBuilder(direction, weighted);
    Map<String, Integer> numbers = new HashMap<>();
    for (int[] edge : edges) {
      builder.addEdge(
          numbers.computeIfAbsent("p" + edge[0], builder::addPerson),
          numbers.computeIfAbsent("p" + edge[1], builder::addPerson),
          edge[2] / 10.0);
    }
    return Population.of(builder.build(), 0.5);
  }

  private static List<String> names(Plan plan) {
    return plan.seeds().stream()
        .mapToObj(plan.question().population().network()::name)
        .sorted()
        .toList();
  }

  @Property(seed = "1", tries = 40)
  void aProofGivesTheSameSeedsWhateverTheRowOrderAndThreads(@ForAll Random random) {
    List<int[]> edges = edges(random, 28, 60);
    Direction direction = random.nextBoolean() ? Direction.IGNORE : Direction.FORWARD;
    boolean weighted = random.nextBoolean();
    Subsidy subsidy = TinyCases.subsidy(random);
    Goal goal = random.nextBoolean() ? Goal.CONVERT_EVERYONE : new Goal.SpendBudget(3);
    Plan first =
        Optimizer.optimize(
            new Question(population(edges, direction, weighted), subsidy, goal),
            UNHURRIED.withThreads(1),
            Monitor.NONE);
    Collections.shuffle(edges, random);
    Plan second =
        Optimizer.optimize(
            new Question(population(edges, direction, weighted), subsidy, goal),
            UNHURRIED.withThreads(4),
            Monitor.NONE);
    assertThat(first.isOptimal()).isTrue();
    assertThat(names(second)).isEqualTo(names(first));
    assertThat(second.work()).isEqualTo(first.work());
  }

  @Property(seed = "2", tries = 6)
  void theWorkOfARunCutShortRepeatsIt(@ForAll Random random) {
    Population population = population(edges(random, 800, 3000), Direction.IGNORE, false);
    Goal goal = random.nextBoolean() ? Goal.CONVERT_EVERYONE : new Goal.SpendBudget(30);
    Question question = new Question(population, TinyCases.subsidy(random), goal);
    Plan cut = Optimizer.optimize(question, Effort.seconds(0.15).withThreads(2), Monitor.NONE);
    Plan again =
        Optimizer.optimize(
            question, UNHURRIED.withThreads(1).withWorkLimit(cut.work()), Monitor.NONE);
    assertThat(cut.ending()).isEqualTo(Plan.Ending.TIME_LIMIT);
    assertThat(again.ending()).isEqualTo(Plan.Ending.WORK_LIMIT);
    assertThat(again.seeds()).isEqualTo(cut.seeds());
    assertThat(again.bound()).isEqualTo(cut.bound());
  }

  @Test
  void aSpareSearchMayImproveThePlanButNeverSuppliesAProof() {
    Population population = population(edges(new Random(1), 9, 20), Direction.IGNORE, false);
    Question question = new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
    Standing main = new Standing(Group.of(0, 1, 2, 3), 4, 2);
    Standing better = new Standing(Group.of(4, 5, 6), 3, 1);
    Standing atTheBound = new Standing(Group.of(7, 8), 2, 1);
    assertThat(Optimizer.best(question, List.of(main, better, atTheBound)))
        .isEqualTo(new Standing(better.seeds(), 3, 2));
  }

  @Test
  void cancelKeepsTheBestPlanAndLeavesNoThread() {
    Question question =
        new Question(
            population(edges(new Random(1), 800, 3000), Direction.IGNORE, false),
            Subsidy.TEMPORARY,
            Goal.CONVERT_EVERYONE);
    List<Plan> seen = Collections.synchronizedList(new ArrayList<>());
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return seen.size() > 1;
          }

          @Override
          public void progress(Plan bestSoFar) {
            seen.add(bestSoFar);
          }
        };
    Plan plan = Optimizer.optimize(question, UNHURRIED.withThreads(2), monitor);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.CANCELLED);
    assertThat(plan.seeds()).isEqualTo(seen.get(1).seeds());
    assertThat(plan.bound()).isPositive();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("stable-influence-search"));
  }
}
