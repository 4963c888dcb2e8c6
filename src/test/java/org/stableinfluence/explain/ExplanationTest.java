package org.stableinfluence.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stableinfluence.testing.Drawn.group;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.testing.Drawn;
import org.stableinfluence.testing.TinyCases;

class ExplanationTest {
  private static final Pattern CLAIM =
      Pattern.compile(
          "(Adopted|Green for good|Lapsed|Never adopted|Before each lapse)[^;]*?(\\d+) of \\d+ contacts? green(?:, with weight (\\S+) of \\S+)?; needs (\\d+(?:\\.\\d+)?)");

  @Test
  void countsContacts() {
    Population star = Drawn.population("H-A H-B H-C H-D H-E H-F H-G A-B");
    Outcome outcome = Outcome.of(star, Subsidy.TEMPORARY, group(star, "A"));
    assertThat(Explanation.of(outcome, 0))
        .isEqualTo("Never adopted. At best: 2 of 7 contacts green; needs 4.");
    assertThat(Explanation.of(outcome, 2))
        .isEqualTo(
            "Adopted at step 1 (1 of 2 contacts green; needs 1). Green for good: 1 of 2 contacts green; needs 1.");
    assertThat(Explanation.atStep(outcome, 1, 0)).isEqualTo("Green at step 0: subsidized.");
    assertThat(Explanation.atStep(outcome, 0, 1))
        .isEqualTo("Not green at step 1: the step before, 1 of 7 contacts green; needs 4.");
  }

  @Test
  void weighsContacts() {
    Population population = Drawn.population("H-A:0.1 H-B:0.2 H-C:1.2");
    assertThat(Threshold.tally(population, 0, group(population, "A", "B")))
        .isEqualTo("2 of 3 contacts green, with weight 0.3 of 1.5; needs 0.75");
  }

  @Test
  void saysWhoNeverListens() {
    Population population =
        Population.of(Drawn.network("A-B C-D E"), p -> p == 0 ? 1.5 : p == 2 ? 0 : 1);
    Outcome outcome = Outcome.of(population, Subsidy.lasting(2), Group.of(0));
    assertThat(Explanation.of(outcome, 0)).contains("only while subsidized", "1.5 is above 1");
    assertThat(Explanation.of(outcome, 1)).contains("Lapsed at step 3", "Cannot be converted");
    assertThat(Explanation.of(outcome, 2)).contains("whatever others do");
    assertThat(Explanation.of(outcome, 4)).isEqualTo("Never adopts: nobody influences them.");
  }

  @Property(tries = 300, seed = "1")
  void everyTallyBearsOutItsClaim(@ForAll Random random) {
    Population population = TinyCases.population(random, 12);
    Group seeds = Group.where(population.size(), person -> random.nextInt(3) == 0);
    Outcome outcome = Outcome.of(population, TinyCases.subsidy(random), seeds);
    for (int person = 0; person < population.size(); person++) {
      String story = Explanation.of(outcome, person);
      Matcher claim = CLAIM.matcher(story);
      boolean any = false;
      while (claim.find()) {
        any = true;
        double green = Double.parseDouble(claim.group(claim.group(3) == null ? 2 : 3));
        assertThat(green >= Double.parseDouble(claim.group(4)))
            .as(story)
            .isEqualTo(claim.group(1).matches("Adopted|Green for good"));
      }
      assertThat(any).as(story).isEqualTo(Threshold.of(population, person).orElse(0) > 0);
    }
  }
}
