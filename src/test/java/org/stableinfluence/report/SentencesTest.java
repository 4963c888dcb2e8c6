package org.stableinfluence.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stableinfluence.testing.Drawn.group;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.plan.Reachability;
import org.stableinfluence.testing.Drawn;
import org.stableinfluence.text.Words;

class SentencesTest {
  private final Population star = Drawn.population("H-A H-B H-C H-D");
  private final Population triangles = Drawn.population("A-B B-C C-A D-E E-F F-D Z");

  @Test
  void aDescriptionSortsTheUnconvertibleByCause() {
    Population population = Population.of(Drawn.network("A-B C-D D-E Z"), p -> p == 0 ? 2 : 0.5);
    Description description = Description.of(population, Subsidy.TEMPORARY);
    assertThat(description.explicit()).isEqualTo(group(population, "A"));
    assertThat(description.implicit()).isEqualTo(group(population, "B"));
    assertThat(description.noInfluencers()).isEqualTo(group(population, "Z"));
    assertThat(description.largestComponent()).isEqualTo(group(population, "C", "D", "E"));
    assertThat(Sentences.of(description))
        .isEqualTo(
            "The network has 6 people and 3 ties in 3 components, counting 1 isolate. 3 people can never be converted: 1 has a threshold above 1, 1 has nobody to influence them and 1 has too few contacts who can be kept green.");
  }

  @Test
  void aSimulationSaysWhatLasts() {
    assertThat(simulated(triangles, Subsidy.TEMPORARY, "A"))
        .isEqualTo(
            "Subsidizing 1 seed until adoption stops growing converts 3 of 7 people (42.9%) for good, out of 6 who can be converted.");
    assertThat(simulated(star, Subsidy.lasting(1), "H"))
        .isEqualTo(
            "Subsidizing 1 seed for 1 step converts on average 2.5 of 5 people (50%) in the long term: 5 alternate in a cycle of 2 steps.");
    assertThat(simulated(star.withEligible(Group.of(0)), Subsidy.TEMPORARY, "A", "B"))
        .endsWith("all 5 people for good. 2 seeds are not eligible for subsidy.");
  }

  @Test
  void nobodyLastsExplainsItself() {
    assertThat(simulated(star, Subsidy.TEMPORARY)).contains("somebody has to be subsidized");
    assertThat(simulated(star, Subsidy.lasting(1), "A"))
        .contains("converts nobody for good", "never grew", "would not help");
    Population triangle = Drawn.population("A-B B-C C-A").withAlpha(p -> p == 1 ? 0.5 : 1);
    assertThat(simulated(triangle, Subsidy.lasting(1), "A"))
        .contains("Subsidized for longer, the same seeds would convert 3 people");
    assertThat(simulated(star.withAlpha(person -> 2), Subsidy.TEMPORARY, "H"))
        .contains("No other seeds would do");
    assertThat(Sentences.of(plan(star, new Goal.SpendBudget(0.5), 0)))
        .startsWith("It is proved that no seeds within a budget of 0.5 convert anyone for good");
    assertThat(Sentences.of(plan(star, new Goal.SpendBudget(0.5), 5)))
        .contains("No seeds were found", "not proved");
  }

  @Test
  void aPlanSaysWhetherItIsProved() {
    assertThat(Sentences.of(plan(star, new Goal.ConvertEveryone(OptionalInt.of(1)), 1, "H")))
        .endsWith(
            "converts all 5 people for good by step 1. This is proved optimal: no plan does so with fewer seeds.");
    assertThat(Sentences.of(plan(triangles, Goal.CONVERT_EVERYONE, 2, "A", "B", "D")))
        .endsWith(
            "which is everyone who can be converted. This is not proved optimal within the time limit, but any plan needs at least 2 seeds (a gap of 33.3%).");
    assertThat(
            Sentences.of(plan(star.withCost(person -> 1250.5), Goal.CONVERT_EVERYONE, 1000, "H")))
        .contains("at a cost of 1,250.5,", "any plan costs at least 1,000");
    assertThat(Sentences.of(plan(triangles, new Goal.SpendBudget(2), 6, "A")))
        .endsWith("but no plan converts more than 6 within a budget of 2 (a gap of 50%).");
  }

  @Test
  void onlyAllIsAHundredPercent() {
    assertThat(Words.percent(0.99999)).isEqualTo("over 99.9%");
    assertThat(Words.percent(0.00001)).isEqualTo("under 0.1%");
    assertThat(Words.percent(1)).isEqualTo("100%");
  }

  private static String simulated(Population population, Subsidy subsidy, String... seeds) {
    return Sentences.of(Outcome.of(population, subsidy, group(population, seeds)));
  }

  private static Plan plan(Population population, Goal goal, double bound, String... seeds) {
    Question question = new Question(population, Subsidy.TEMPORARY, goal);
    return Plan.replay(
        question,
        Reachability.check(question),
        group(population, seeds),
        bound,
        new Plan.Spent(1, 0, Plan.Ending.TIME_LIMIT));
  }
}
