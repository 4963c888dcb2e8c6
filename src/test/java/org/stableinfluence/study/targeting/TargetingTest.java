package org.stableinfluence.study.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.generate.Family;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Findings;
import org.stableinfluence.study.Studies;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.sampling.SeedPicker;
import org.stableinfluence.study.search.BestKnown;
import org.stableinfluence.study.search.Schedule;
import org.stableinfluence.testing.TinyCases;

class TargetingTest {
  private final Schedule schedule = new Schedule(Studies.AMPLE, StudyMonitor.NONE);

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 15})
  void onClass1ARandomSeedConvertsEveryoneThreeTimesIn2nPlus1(int n) {
    int draws = 5000;
    Findings findings =
        Studies.run(
            StudyKind.TARGETING, Studies.everyone(Family.CLASS_1, n), Studies.withDraws(draws));

    JsonNode random = Studies.point(findings, "Random sets");
    double expected = 3.0 / (2 * n + 1);
    double standardError = Math.sqrt(expected * (1 - expected) / draws);
    assertThat(random.get("seedCount").asDouble()).isEqualTo(1);
    assertThat(random.get("shareConvertingEveryone").asDouble())
        .isCloseTo(expected, within(3 * standardError));
    assertThat(random.get("shareHigh").asDouble() - random.get("shareLow").asDouble())
        .isCloseTo(2 * 1.96 * standardError, within(0.2 * standardError));
  }

  @Test
  void onClass2TheRulesFindTheCornerAndTheUsersLegDoesNot() {
    Question question = Studies.everyone(Family.CLASS_2, 4);
    Findings findings =
        new Study(StudyKind.TARGETING, question, Group.of(4), StudyOptions.DEFAULT, Studies.AMPLE)
            .run(StudyMonitor.NONE);

    for (String rule : new String[] {"Highest degree", "Betweenness", "Eigenvector centrality"}) {
      assertThat(Studies.point(findings, rule).get("seeds").toString()).isEqualTo("[\"p1\"]");
    }
    assertThat(Studies.point(findings, "Your subsidy").get("longTermAdoption").asInt())
        .isEqualTo(2);
    assertThat(
            Studies.point(findings, "Friends of random people").get("longTermAdoption").asDouble())
        .isGreaterThan(Studies.point(findings, "Random sets").get("longTermAdoption").asDouble());
  }

  @Property(seed = "55", tries = 100)
  void aRandomSetKeepsToTheLocksAndSpendsAllThatItCan(@ForAll long seed) {
    Question question = TinyCases.question(new Random(seed), 12);
    double allowance = question.population().cost(question.lockedIn()) + 3;

    Group seeds =
        new SeedPicker(BestKnown.withGoal(question, new Goal.SpendBudget(allowance)), Group.NOBODY)
            .atRandom(new SplittableRandom(seed));

    double left = allowance - question.population().cost(seeds);
    assertThat(left).isGreaterThan(-1e-9);
    assertThat(seeds.containsAll(question.lockedIn())).isTrue();
    assertThat(question.candidates().containsAll(seeds)).isTrue();
    assertThat(question.candidates().minus(seeds).stream())
        .allMatch(person -> question.population().cost(person) > left);
  }

  @Property(seed = "56", tries = 50)
  void betweennessAgreesWithJgrapht(@ForAll long seed) {
    Network network = TinyCases.population(new Random(seed), 14).network();
    Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(DefaultEdge.class);
    int[] everyone = IntStream.range(0, network.size()).toArray();
    IntStream.of(everyone).forEach(graph::addVertex);
    Adjacency ties = network.audience();
    for (int person : everyone) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        graph.addEdge(person, ties.person(slot));
      }
    }

    double[] score = Centrality.betweenness(network, everyone, schedule).orElseThrow();

    Map<Integer, Double> expected = new BetweennessCentrality<>(graph).getScores();
    expected.forEach((person, value) -> assertThat(score[person]).isCloseTo(value, within(1e-9)));
  }

  @Test
  void theEigenvectorOfAStarSettles() {
    Network star = Studies.everyone(Family.STAR, 4).population().network();

    assertThat(Centrality.eigenvector(star, schedule).orElseThrow())
        .containsExactly(new double[] {1, 0.5, 0.5, 0.5, 0.5}, within(1e-9));
  }
}
