package org.stableinfluence.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stableinfluence.testing.Drawn.group;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.testing.Drawn;
import org.stableinfluence.testing.TinyCases;

class HoldoutGroupTest {
  @Test
  void eachUnreachedTriangleOfAChainHoldsOut() {
    Population chain = Drawn.population("A-B B-C C-A C-D D-E E-F F-D F-G G-H H-I I-G");
    assertThat(HoldoutGroup.leftBy(Outcome.of(chain, Subsidy.TEMPORARY, group(chain, "A"))))
        .map(HoldoutGroup::members)
        .containsExactlyInAnyOrder(group(chain, "D", "E", "F"), group(chain, "G", "H", "I"));
  }

  @Property(tries = 300, seed = "1")
  void groupsHoldOutAreMinimalAndAccountForTheRest(@ForAll Random random) {
    Population population = TinyCases.population(random, 25);
    Group seeds = Group.of(population.eligible().stream().filter(person -> random.nextInt(8) == 0));
    Outcome outcome = Outcome.of(population, TinyCases.subsidy(random), seeds);
    Group convertible = outcome.convertible();
    Group green = outcome.trajectory().lasting();
    for (HoldoutGroup holdout : HoldoutGroup.leftBy(outcome)) {
      Group members = holdout.members();
      Group others = convertible.minus(members);
      assertThat(members.isEmpty()).isFalse();
      assertThat(convertible.minus(green).containsAll(members)).isTrue();
      assertThat(spread(outcome, others)).isEqualTo(others);
      assertThat(members.stream())
          .allMatch(member -> spread(outcome, others.plus(Group.of(member))).equals(convertible));
      green = green.plus(members);
    }
    assertThat(spread(outcome, green)).isEqualTo(convertible);
  }

  /** Where adoption stops growing among the convertible, while some are held green. */
  private static Group spread(Outcome outcome, Group held) {
    Population original = outcome.population();
    Population population =
        original.withAlpha(p -> outcome.convertible().contains(p) ? original.alpha(p) : 2);
    Trajectory run = Simulator.run(population, Subsidy.TEMPORARY, held);
    return run.greenAt(run.subsidizedSteps() - 1);
  }
}
