package org.stableinfluence.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;
import org.stableinfluence.testing.Drawn;

class ProgramTest {
  @Test
  void theHorizonsAreThePapers() {
    assertThat(Horizon.of(Drawn.network("A-B B-C C-D"), Subsidy.TEMPORARY))
        .isEqualTo(new Horizon(5, 8, 1));
    assertThat(Horizon.of(Drawn.network("A-B B-C C-D"), Subsidy.lasting(3)))
        .isEqualTo(new Horizon(3, 3 + 6 + 4, 2));
    assertThat(Horizon.of(Drawn.network("A-B:0.7 B-C:0.7 C-D:0.7"), Subsidy.lasting(3)).last())
        .isEqualTo(3 + 6 + 4);
  }

  @Test
  void unequalWeightsLengthenTheHorizon() {
    assertThat(Horizon.of(Drawn.network("A-B:0.5 B-C:1.5 D E F"), Subsidy.lasting(3)).last())
        .isEqualTo(3 + 4 * (1 + 3) + 2 * 6);
  }

  @Property(tries = 200, seed = "1")
  void aRuleDecidesEverySetOfGreenContactsAsTheModelDoes(@ForAll Random random) {
    int contacts = 1 + random.nextInt(8);
    int kind = random.nextInt(3);
    StringBuilder drawing = new StringBuilder();
    for (int contact = 0; contact < contacts; contact++) {
      int whole = 1 + random.nextInt(9);
      double weight = kind == 0 ? whole / 10.0 : kind == 1 ? whole / 3.0 : random.nextDouble();
      drawing.append(" A-p").append(contact).append(':').append(weight);
    }
    Population population =
        Population.of(Drawn.network(drawing.toString()), (1 + random.nextInt(6)) / 6.0);
    Adjacency ties = population.network().influencers();
    Rule rule = Rule.of(population, 0);

    assertThat(rule.isDelicate()).isFalse();
    for (int mask = 0; mask < 1 << contacts; mask++) {
      int green = mask;
      int[] slots = IntStream.range(0, contacts).filter(slot -> (green >> slot & 1) == 1).toArray();
      assertThat(
              IntStream.of(slots).mapToLong(slot -> rule.weights()[slot]).sum() >= rule.threshold())
          .isEqualTo(IntStream.of(slots).mapToLong(ties::strength).sum() >= population.needed(0));
    }
  }

  @Test
  void weightsTooFineForASolverComeWithACaution() {
    Population population = Drawn.population("A-B:1 A-C:1.0000001");
    Question question = new Question(population, Subsidy.TEMPORARY, Goal.CONVERT_EVERYONE);
    assertThat(ProgramFormat.cautions(Program.of(question)))
        .singleElement()
        .asString()
        .contains("finer");
  }

  @Test
  void theRelaxationProvesItsOptimum() {
    Population triangle = Population.of(Drawn.network("A-B B-C C-A"), 1).withCost(person -> 0.3);
    Program program = Program.of(new Question(triangle, Subsidy.lasting(1), Goal.CONVERT_EVERYONE));
    assertThat(
            new ProgramRelaxation(program)
                .bound(Group.NOBODY, program.solution(Group.of(0, 1, 2)).orElseThrow()))
        .isCloseTo(0.9, within(1e-6))
        .isLessThanOrEqualTo(0.9);
  }

  @Test
  void lpHoldsTheProgramUnderSafeNames() throws IOException {
    assertThat(written(ProgramFormat.LP, Goal.CONVERT_EVERYONE))
        .startsWith("\\ Spencer and Howarth's time-indexed program fdMCC")
        .contains("\\ Person 1: Zo<U+00EB><U+000A>End\n")
        .containsSubsequence(
            "\nMinimize\n cost: + 1.5 y_1_Zo__End + 1.5 y_2_e1___2\nSubject To\n",
            " adopt_1_0: + x_1_0 - y_1_Zo__End <= 0\n",
            " adopt_1_1: + x_1_1 - x_2_0 <= 0\n",
            " green_1_4: + x_1_4 >= 1\n",
            " green_2_5: + x_2_5 >= 1\n",
            " in_1: + y_1_Zo__End >= 1\nBinary\n y_1_Zo__End y_2_e1___2 x_1_0 ")
        .endsWith(" x_2_5\nEnd\n");
  }

  @Test
  void mpsListsTheTermsByVariableAndMinimizes() throws IOException {
    assertThat(written(ProgramFormat.MPS, new Goal.SpendBudget(2.5)))
        .containsSubsequence(
            "\nNAME stable_influence FREE\nROWS\n N objective\n L adopt_1_0\n",
            " L budget\n G in_1\nCOLUMNS\n MARKER 'MARKER' 'INTORG'\n",
            " y_1_Zo__End adopt_1_0 -1\n y_1_Zo__End budget 1.5\n y_1_Zo__End in_1 1\n",
            " x_1_4 objective -0.5\n x_1_4 adopt_1_4 1\n x_1_4 adopt_2_5 -1\n",
            "RHS\n limit budget 2.5\n limit in_1 1\nBOUNDS\n UP bound y_1_Zo__End 1\n")
        .endsWith("ENDATA\n");
  }

  @Test
  void theExportedCostIncludesThoseLockedIn() throws IOException {
    assertThat(written(ProgramFormat.MPS, Goal.CONVERT_EVERYONE))
        .contains(" y_1_Zo__End objective 1.5\n");
  }

  @Test
  void theFileNameChoosesTheFormat() {
    assertThat(ProgramFormat.of("a.Mps")).isEqualTo(ProgramFormat.MPS);
    assertThatThrownBy(() -> ProgramFormat.of("a.txt")).hasMessageContaining(".lp or .mps");
  }

  private static String written(ProgramFormat format, Goal goal) throws IOException {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    builder.addEdge(builder.addPerson("Zoë\nEnd"), builder.addPerson("e1 + 2"));
    Population pair = Population.of(builder.build(), 0.5).withCost(person -> 1.5);
    Question question =
        new Question(pair, Subsidy.lasting(1), goal).withLocks(Group.of(0), Group.NOBODY);
    StringWriter text = new StringWriter();
    format.write(Program.of(question), text);
    return text.toString();
  }
}
