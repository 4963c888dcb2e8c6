package org.stableinfluence.study.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Findings;
import org.stableinfluence.study.Studies;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.Table;
import org.stableinfluence.study.sampling.SeedPicker;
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
        new SeedPicker(question.withGoal(new Goal.SpendBudget(allowance)), Group.NOBODY)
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

    assertThat(Centrality.eigenvector(star, new int[5], schedule).orElseThrow())
        .containsExactly(new double[] {1, 0.5, 0.5, 0.5, 0.5}, within(1e-9));
  }

  @Test
  void diffusionWeighsEachVillagesWalksByItsOwnEigenvalue() {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    IntStream.range(0, 7).forEach(person -> builder.addPerson("p" + person));
    IntStream.range(1, 5).forEach(leaf -> builder.addEdge(0, leaf));
    builder.addEdge(5, 6);
    Network network = builder.build();
    int[] site =
        Centrality.sites(
            Population.of(network, 0.5)
                .withGroups(Grouping.of(List.of("a", "a", "a", "a", "a", "b", "b"))));
    double[] vector = Centrality.eigenvector(network, site, schedule).orElseThrow();
    // The star's eigenvalue is 2: its centre has 4 / 2 + 4 / 4, and a leaf 1 / 2 + 4 / 4.
    assertThat(Centrality.diffusion(network, site, vector, 2))
        .containsExactly(new double[] {3, 1.5, 1.5, 1.5, 1.5, 2, 2}, within(1e-9));
  }

  /** The values are those of Guilbeault and Centola's own function, with the lowest contacts. */
  @ParameterizedTest
  @CsvSource({"2, 1, 56", "2, 2, 65", "3, 1, 28", "3, 17, 8", "3, 30, 34"})
  void complexCentralityInTheKarateClub(int threshold, int member, int distances) {
    Population club = Recipe.of(Family.KARATE).generate().population();
    Adjacency ties = club.network().audience();
    ComplexCentrality centrality =
        new ComplexCentrality(club.withAlpha(person -> (double) threshold / ties.degree(person)));
    centrality.of(centrality.seeds(33, new int[] {0, 1}));
    assertThat(centrality.of(centrality.seeds(member - 1, new int[] {0, 1})))
        .isCloseTo(distances / 34.0, within(1e-9));
  }

  @Test
  void aColumnThatSpendsMoreIsMarkedAndAlsoHeldToThePlansMoney() {
    Question question = Studies.everyone(Family.CLASS_2, 4);
    StudyOptions options =
        StudyOptionList.of(StudyKind.TARGETING).read(Map.of("rivalColumns", "village leader"));
    Findings findings =
        new Study(
                StudyKind.TARGETING,
                question,
                Group.NOBODY,
                options,
                Studies.AMPLE,
                List.of(Group.of(0, 4)))
            .run(StudyMonitor.NONE);
    assertThat(Studies.point(findings, "Marked in village leader").get("spendsMore").asBoolean())
        .isTrue();
    JsonNode some = Studies.point(findings, "Marked in village leader, some at random");
    assertThat(some.get("spendsMore").asBoolean()).isFalse();
    assertThat(some.get("shareConvertingEveryone").asDouble()).isCloseTo(0.5, within(0.05));
    assertThat(Studies.point(findings, "Most amenable").get("seeds").toString())
        .isEqualTo("[\"p1\"]");
    assertThat(findings.table().mainColumns(4))
        .map(Table.Column::key)
        .contains("cost", "spendsMore");
    assertThat(findings.chart().x().categories()).contains("Marked in village leader (2 seeds)");
    assertThat(findings.summary()).contains("1 rival spends more than the plan");
  }

  @Test
  void whereEveryoneKnowsEveryoneASurveyIsWorthNothing() {
    Findings findings = Studies.run(StudyKind.TARGETING, Studies.everyone(Family.COMPLETE, 10));
    assertThat(findings.json(List.of()).get("seedsToMatch").toString())
        .isEqualTo("{\"friends\":5.0,\"random\":5.0}");
  }

  @Test
  void randomSeedsMustMakeUpForNotKnowingTheCentreOfAStar() {
    Population star = Studies.everyone(Family.STAR, 9).population().withAlpha(person -> 1);
    Question question =
        new Question(star, Subsidy.TEMPORARY.withIrreversible(true), new Goal.SpendBudget(1));
    // Only the centre or all nine leaves will do, so any nine people, but not any eight.
    JsonNode match = Studies.run(StudyKind.TARGETING, question).json(List.of()).get("seedsToMatch");
    assertThat(match.get("random").asDouble()).isEqualTo(9);
    assertThat(match.get("friends").asDouble()).isBetween(1.0, 2.0);
  }
}
