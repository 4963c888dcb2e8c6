package org.stableinfluence.study.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.generate.Family;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Findings;
import org.stableinfluence.study.Studies;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.StudyOptions.Tested;
import org.stableinfluence.testing.TinyCases;
import org.stableinfluence.testing.UncertainCases;

class RobustnessTest {
  private static Findings test(Question question, Group seeds, Noise noise, int extraSeeds) {
    StudyOptions options =
        new StudyOptions(Against.ALPHA, List.of(), 1000, Tested.SUBSIDY, noise, extraSeeds);
    return new Study(StudyKind.ROBUSTNESS, question, seeds, options, Studies.AMPLE)
        .run(StudyMonitor.NONE);
  }

  private static double adoption(Findings findings, String scenario) {
    return Studies.point(findings, scenario).get("longTermAdoption").asDouble();
  }

  @Property(seed = "57", tries = 200)
  void aRiseTooSmallToMatterChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Population drawn = UncertainCases.inTheField(random, TinyCases.population(random, 10));
    Population population = drawn.withAlpha(person -> Math.max(0.2, drawn.alpha(person)));
    Subsidy subsidy = UncertainCases.subsidy(random);
    Group seeds = Group.where(population.size(), person -> random.nextInt(3) == 0);

    NoisyCopy copy = new NoisyCopy(population, new Noise(0, 0, 0, 1e-12), new SplittableRandom(1));

    assertThat(copy.run(subsidy, seeds).longTermAdoption())
        .isEqualTo(Simulator.run(population, subsidy, seeds).longTermAdoption());
  }

  @Test
  void thresholdsRiseOnlyOnceTheSubsidyHasEnded() {
    Question question = Studies.everyone(Family.CLASS_1, 5);
    Noise rise = new Noise(0, 0, 0, 0.1);

    assertThat(adoption(test(question, Group.of(0), rise, 0), "Thresholds rise")).isEqualTo(11);
    Findings leg = test(question, Group.of(6), rise, 0);
    assertThat(adoption(leg, "As recorded")).isEqualTo(4);
    assertThat(adoption(leg, "Thresholds rise")).isZero();
  }

  @Test
  void aLeafLastsAsOftenAsItsTieIsReal() {
    Findings findings =
        test(Studies.everyone(Family.STAR, 5), Group.of(0), new Noise(0, 0, 0.2, 0), 0);

    assertThat(findings.people().orElseThrow().values().subList(1, 6))
        .allSatisfy(chance -> assertThat((Double) chance).isCloseTo(0.8, within(0.045)));
    assertThat(adoption(findings, "Spurious ties")).isCloseTo(5, within(0.1));
  }

  @Test
  void missingTiesCloseTriangles() {
    // With its leaves tied together, the centre of a star is one contact of two: too few at 0.6.
    Population path = Studies.everyone(Family.STAR, 2).population().withAlpha(person -> 0.6);
    Question question = new Question(path, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);

    Findings findings = test(question, Group.of(0), new Noise(0, 1, 0, 0), 0);

    assertThat(adoption(findings, "As recorded")).isEqualTo(3);
    assertThat(adoption(findings, "Missing ties")).isLessThan(0.1);
  }

  @Test
  void anExtraSeedProtectsAPlanThatOnlyJustWorks() {
    // Each of the 4 others needs 3 of 6 contacts or, as often under noise, 4.
    Findings findings =
        test(Studies.everyone(Family.COMPLETE, 7), Group.of(0, 1, 2), new Noise(0.02, 0, 0, 0), 3);

    assertThat(adoption(findings, "All together")).isLessThan(6.8);
    JsonNode guarded = Studies.point(findings, "All, 1 extra seed");
    assertThat(guarded.get("longTermAdoption").asDouble()).isEqualTo(7);
    assertThat(guarded.get("gainLow").asDouble()).isPositive();
    assertThat(findings.plans()).map(plan -> plan.seeds().size()).containsExactly(3, 4);
  }

  @Test
  void anEmptySubsidyIsNoPlanToTest() {
    assertThatThrownBy(
            () -> test(Studies.everyone(Family.STAR, 2), Group.NOBODY, new Noise(0, 0, 0, 0), 0))
        .hasMessageContaining("Nobody is subsidized");
  }

  @Test
  void theFastEngineAgreesWithNoisyCopies() {
    Question question = Studies.everyone(Family.CLUSTERS, 6);
    Group seeds = Group.where(30, person -> person % 2 == 0);
    // A rise too small to matter sends "All together" the slow way.
    Findings findings = test(question, seeds, new Noise(0.15, 0, 0, 1e-12), 0);
    JsonNode slow = Studies.point(findings, "All together");
    double margin = slow.get("meanHigh").asDouble() - slow.get("meanLow").asDouble();
    assertThat(margin).isPositive();
    assertThat(adoption(findings, "Noisy thresholds"))
        .isCloseTo(adoption(findings, "All together"), within(margin));
  }
}
