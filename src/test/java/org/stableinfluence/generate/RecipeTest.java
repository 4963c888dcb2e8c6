package org.stableinfluence.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

class RecipeTest {
  private static int[] adoptionFromEachSingleSeed(Family family, int size) {
    Population population = Recipe.of(family, size).generate().population();
    return IntStream.range(0, population.size())
        .map(seed -> Simulator.run(population, Subsidy.TEMPORARY, Group.of(seed)).lasting().size())
        .toArray();
  }

  private static Generated clusters(double p, long randomSeed) {
    return new Recipe(Family.CLUSTERS, 6, 5, p, randomSeed).generate();
  }

  @Test
  void onlyTheTriangleConvertsClass1AndClass2() {
    assertThat(adoptionFromEachSingleSeed(Family.CLASS_1, 4))
        .containsExactly(9, 9, 9, 3, 3, 3, 3, 3, 3);
    assertThat(adoptionFromEachSingleSeed(Family.CLASS_2, 3))
        .containsExactly(9, 9, 9, 2, 2, 2, 2, 2, 2);
  }

  @Test
  void rewiringTradesClusteringForReach() {
    assertThat(clusters(0, 1).network().ties()).isEqualTo(75);
    assertThat(clusters(0, 1).structure()).isEqualTo(new Structure(1, 1, false));
    assertThat(clusters(1, 1).network().ties()).isBetween(60, 75);
    assertThat(clusters(1, 1).structure().clustering()).isLessThan(0.3);
  }

  @Test
  void theRandomSeedDecidesTheNetwork() {
    assertThat(clusters(0.3, 7).json()).isEqualTo(clusters(0.3, 7).json());
    assertThat(clusters(0.3, 7).structure()).isNotEqualTo(clusters(0.3, 8).structure());
  }

  @Test
  void theKarateClubHasItsPublishedMeasures() {
    Generated club = Recipe.of(Family.KARATE).generate();

    assertThat(club.network().ties()).isEqualTo(78);
    assertThat(club.network().influencers().degree(33)).isEqualTo(17);
    assertThat(club.structure().clustering()).isCloseTo(0.571, within(5e-4));
    assertThat(club.structure().meanPathLength()).isCloseTo(2.408, within(5e-4));
  }

  @ParameterizedTest
  @EnumSource
  void nobodyIsDrawnOnTopOfAnother(Family family) {
    Layout layout = Recipe.of(family).generate().layout();
    for (int one = 0; one < layout.positions().size(); one++) {
      for (int other = 0; other < one; other++) {
        assertThat(Math.hypot(layout.x(one) - layout.x(other), layout.y(one) - layout.y(other)))
            .isGreaterThan(0.6 * Layout.SPACING);
      }
    }
  }

  @Test
  void badRecipesAreNamed() {
    assertThatThrownBy(() -> clusters(1.5, 1)).hasMessageContaining("p is 1.5");
    assertThatThrownBy(() -> Recipe.of(Family.STAR, 0)).hasMessageContaining("(leaves) is 0");
    assertThatThrownBy(() -> Family.named("ring")).hasMessageContaining("clusters, class1");
    assertThatThrownBy(() -> Recipe.of(Family.COMPLETE, Integer.MAX_VALUE).generate())
        .hasMessageContaining("at most 10,000 people");
  }
}
