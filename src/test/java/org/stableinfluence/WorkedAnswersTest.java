package org.stableinfluence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stableinfluence.testing.Drawn.group;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;
import org.stableinfluence.testing.Drawn;

/** The examples that the paper works out, as docs/model.md lists them. */
class WorkedAnswersTest {
  private static final List<Subsidy> LONG_ENOUGH = List.of(Subsidy.lasting(3), Subsidy.TEMPORARY);

  @Test
  void theStarAlternates() {
    Population star = Drawn.population("C-A C-B C-D C-E");
    Trajectory centre = Simulator.run(star, Subsidy.lasting(1), group(star, "C"));
    assertThat(centre.adoptersPerStep()).containsExactly(1, 4);
    assertThat(centre.period()).isEqualTo(2);
    assertThat(centre.longTermAdoption()).isEqualTo(2.5);
    assertThat(Simulator.run(star, Subsidy.lasting(1), group(star, "A")).longTermAdoption())
        .isZero();
    for (Method method : Method.values()) {
      Plan plan = solve(method, new Question(star, Subsidy.lasting(1), new Goal.SpendBudget(1)));
      assertThat(plan.seeds()).isEqualTo(group(star, "C"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 9})
  void class1IsConvertedByItsCornersAlone(int n) {
    Population population = Recipe.of(Family.CLASS_1, n).generate().population();
    assertSingleSeeds(population, 2 * n + 1, n - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10})
  void class2IsConvertedByItsCornersAlone(int n) {
    Population population = Recipe.of(Family.CLASS_2, n).generate().population();
    assertSingleSeeds(population, 2 * n + 3, 2);
  }

  @ParameterizedTest
  @CsvSource({"10, 5", "11, 5", "12, 6"})
  void aCompleteGraphNeedsAboutHalf(int size, int seeds) {
    Population complete = Recipe.of(Family.COMPLETE, size).generate().population();
    Question question = new Question(complete, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
    assertThat(solve(Method.AUTO, question).seeds().size()).isEqualTo(seeds);
  }

  @Test
  void sevenOfTwentyFiveMeetAThresholdOf28Percent() {
    String leaves =
        IntStream.range(0, 25).mapToObj(i -> "H-p" + i).collect(Collectors.joining(" "));
    assertThat(Population.of(Drawn.network(leaves), 0.28).needed(0)).isEqualTo(7);
  }

  /** The corners are the first three people. */
  private static void assertSingleSeeds(Population population, int all, int fromALeg) {
    assertThat(population.size()).isEqualTo(all);
    for (Subsidy subsidy : LONG_ENOUGH) {
      for (int seed = 0; seed < all; seed++) {
        assertThat(Simulator.run(population, subsidy, Group.of(seed)).longTermAdoption())
            .as("seed %s, %s", seed, subsidy)
            .isEqualTo(seed < 3 ? all : fromALeg);
      }
    }
  }

  private static Plan solve(Method method, Question question) {
    Plan plan = method.optimize(question, Effort.seconds(60), Monitor.NONE);
    assertThat(plan.isOptimal()).isTrue();
    return plan;
  }
}
