package org.stableinfluence.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Sentences;

/** A search that ends without a proof keeps its plan, and says why it ended. */
class EndingsTest {
  private static final Effort UNHURRIED = Effort.seconds(600).withThreads(1);

  /** Directed rings of prime lengths, all heard by one hub, repeat after 2 * 10^11 steps. */
  private static Question rings() {
    NetworkBuilder builder = new NetworkBuilder(Direction.FORWARD, false);
    int hub = builder.addPerson("hub");
    for (int length : new int[] {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31}) {
      int first = builder.addPerson("r" + length + "_0");
      for (int place = 1; place < length; place++) {
        builder.addEdge(first + place - 1, builder.addPerson("r" + length + "_" + place));
      }
      builder.addEdge(first + length - 1, first);
      builder.addEdge(first, hub);
    }
    return new Question(
        Population.of(builder.build(), 0.5), Subsidy.lasting(1), Goal.CONVERT_EVERYONE);
  }

  @Test
  void theWorkLimitStopsATrialThatWouldNeverPause() {
    Plan plan = Optimizer.optimize(rings(), UNHURRIED.withWorkLimit(1_000_000), Monitor.NONE);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.WORK_LIMIT);
    assertThat(plan.outcome().convertsEveryone()).isTrue();
  }

  @Test
  void aCycleTooLongToFollowEndsTheSearch() {
    Plan plan = Optimizer.optimize(rings(), UNHURRIED, Monitor.NONE);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.LONG_CYCLE);
    assertThat(Sentences.proof(plan)).contains("cycle too long to follow");
  }

  @Test
  void aKnapsackThatRoundsBlamesNoLimit() {
    Random random = new Random(1);
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    for (int star = 0; star < 36; star++) {
      int hub = builder.addPerson("h" + star);
      for (int leaf = 1000 + random.nextInt(1000); leaf > 0; leaf--) {
        builder.addEdge(hub, builder.addPerson(star + "_" + leaf));
      }
    }
    Network stars = builder.build();
    Population population =
        Population.of(stars, 0.5)
            .withCost(person -> stars.audience().degree(person) + random.nextDouble())
            .withEligible(Group.where(stars.size(), person -> stars.audience().degree(person) > 1));
    Question question = new Question(population, Subsidy.TEMPORARY, new Goal.SpendBudget(25_000.5));
    Plan plan = Optimizer.optimize(question, UNHURRIED, Monitor.NONE);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.ROUNDING);
    assertThat(Sentences.proof(plan)).contains("rounding").doesNotContain("limit");
  }
}
