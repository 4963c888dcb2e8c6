package org.stableinfluence.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.Drawn;

class ModelTest {
  private final Population pair = Drawn.population("A-B");

  @Test
  void loopsRepeatsAndZeroWeightsAreNotTiesOfTheirOwn() {
    Network network = Drawn.network("A-A:1 A-B:1 B-A:2 B-C:0");
    assertThat(network.ties()).isEqualTo(1);
    assertThat(network.influencers().weight(0)).isEqualTo(3);
    assertThat(network.tidying()).isEqualTo(new Network.Tidying(1, 1, 1));
    assertThat(network.isIsolate(2)).isTrue();
  }

  @Test
  void directedTiesAreOrderedPairsButComponentsIgnoreDirection() {
    Network network = Drawn.network("A>B B>A C>B D>E F");
    assertThat(network.ties()).isEqualTo(4);
    assertThat(network.components())
        .containsExactly(new int[] {0, 1, 2}, new int[] {3, 4}, new int[] {5});
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, Double.NaN, Double.NEGATIVE_INFINITY})
  void aBadNumberIsRefusedByName(double bad) {
    assertRefused(() -> pair.withAlpha(person -> person == 1 ? bad : 0.5), "threshold", "\"B\"");
    assertRefused(() -> pair.withCost(person -> person == 1 ? bad : 1), "cost", "\"B\"");
    assertRefused(() -> Drawn.network("A-B:" + bad), "weight", "\"A\"", "\"B\"");
    assertRefused(() -> new Goal.SpendBudget(bad), "budget");
    assertRefused(() -> Effort.seconds(bad), "time limit");
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertRefused(() -> new NetworkBuilder(Direction.IGNORE, false).build(), "no people");
    assertRefused(() -> Subsidy.lasting(0), "duration is 0");
    assertRefused(() -> Subsidy.lasting(Subsidy.MAX_DURATION + 1), "duration");
    assertRefused(() -> new Goal.ConvertEveryone(OptionalInt.of(-1)), "deadline is -1");
    assertRefused(() -> Effort.seconds(1).withThreads(0), "threads");
    assertRefused(() -> Effort.seconds(1).withWorkLimit(-1), "work limit");
  }

  @Test
  void contradictoryLocksAreRefusedByName() {
    Question question =
        new Question(pair.withEligible(Group.of(0)), Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
    assertRefused(() -> question.withLocks(Group.of(0), Group.of(0)), "\"A\"", "locked out");
    assertRefused(() -> question.withLocks(Group.of(1), Group.NOBODY), "\"B\"", "not eligible");
  }

  private static void assertRefused(ThrowingCallable attempt, String... words) {
    assertThatThrownBy(attempt)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
