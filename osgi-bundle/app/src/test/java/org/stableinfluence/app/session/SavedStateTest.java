package org.stableinfluence.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.History;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.FakeCytoscape;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.program.Method;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;

/** There is a fixture for each format version. They must stay as they are, and stay readable. */
class SavedStateTest {
  /** The node with key 4 has been deleted. */
  private static final Map<Long, Long> SUID_OF_KEY = Map.of(1L, 901L, 2L, 902L, 3L, 903L);

  private static String fixture(int version) throws IOException {
    try (InputStream in = SavedStateTest.class.getResourceAsStream("state-v" + version + ".json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void readsVersion1() throws Exception {
    History history = SavedState.read(fixture(1), version -> SUID_OF_KEY);

    assertThat(history.settings().model())
        .isEqualTo(
            new ModelOptions(
                40,
                ThresholdUnit.PERCENT,
                Direction.REVERSE,
                Map.of(
                    Attribute.WEIGHT,
                    "hours",
                    Attribute.ALPHA,
                    "needs",
                    Attribute.COST,
                    "price",
                    Attribute.ELIGIBLE,
                    "adult",
                    Attribute.TIE_FILTER,
                    "tie")));
    assertThat(history.settings().subsidy()).isEqualTo(Subsidy.lasting(3));
    assertThat(history.settings().goal()).isEqualTo(new Goal.ConvertEveryone(OptionalInt.of(7)));
    assertThat(history.settings().effort())
        .isEqualTo(new Effort(12.5, OptionalLong.of(1000), 97, 5));
    assertThat(history.settings().method()).isEqualTo(Method.TIME_INDEXED);
    assertThat(history.runs()).extracting(Run::name).containsExactly("What if", "Budget \"2\"");

    Answer star = history.run(1).answer();
    assertThat(star.outcome().longTermAdoption()).isEqualTo(2);
    assertThat(star.outcome().trajectory().period()).isEqualTo(2);
    assertThat(IntStream.range(0, 4).mapToLong(star.snapshot().roster()::suid))
        .containsExactly(903L, 901L, 902L, Roster.GONE);

    Plan plan = history.shown().orElseThrow().answer().plan().orElseThrow();
    assertThat(plan.outcome().cost()).isEqualTo(1.5);
    assertThat(plan.value()).isEqualTo(2);
    assertThat(plan.bound()).isEqualTo(3);
    assertThat(plan.ending()).isEqualTo(Plan.Ending.TIME_LIMIT);
    assertThat(plan.question().lockedOut()).isEqualTo(Group.of(1));
  }

  @Test
  void readsVersion2() throws Exception {
    History history = SavedState.read(fixture(2), version -> Map.of());

    assertThat(history.settings().text(Options.ALPHA_SD)).isEqualTo("0.1");
    Plan plan = history.run(1).answer().plan().orElseThrow();
    assertThat(plan.question().hasGroupBudgets()).isTrue();
    assertThat(plan.question().population().adopters()).isEqualTo(Group.of(0));
    assertThat(plan.forecast().orElseThrow().worlds()).isEqualTo(4);
    assertThat(history.studies()).extracting(StudyRun::kind).containsExactly(StudyKind.TARGETING);
    assertThat(history.studies().get(0).findings().table().rows()).isNotEmpty();
  }

  @Test
  void writesWhatItRead() throws Exception {
    History history =
        SavedState.read(fixture(1), version -> Map.of(1L, 901L, 2L, 902L, 3L, 903L, 4L, 904L));
    String written = SavedState.write(history, Map.of(901L, 1L, 902L, 2L, 903L, 3L, 904L, 4L));
    ObjectMapper json = new ObjectMapper();
    History again = SavedState.read(written, version -> SUID_OF_KEY);
    assertThat(again.settings()).isEqualTo(history.settings());
    assertThat(again.runs())
        .extracting(run -> run.answer().settings())
        .isEqualTo(history.runs().stream().map(run -> run.answer().settings()).toList());
    List<JsonNode> both = List.of(json.readTree(written), json.readTree(fixture(1)));
    both.forEach(
        state ->
            state
                .findParents("settings")
                .forEach(
                    owner ->
                        ((ObjectNode) owner)
                            .remove(List.of("settings", "formatVersion", "studies"))));
    both.get(0)
        .findParents("scoreBound")
        .forEach(proof -> ((ObjectNode) proof).remove("scoreBound"));
    assertThat(both.get(0)).isEqualTo(both.get(1));
  }

  @ParameterizedTest
  @CsvSource({"alphaSd, 0.1", "alphaRange, 0.2;0.6", "worlds, w*", "refusal, 0.2", "horizon, 2"})
  void aFieldStudysRunsComeBackWhole(String option, String value) throws Exception {
    try (FakeCytoscape cytoscape = new FakeCytoscape()) {
      FakeNetwork network = cytoscape.load("Path", "A B", "B C", "C D");
      network.setNodes("w1", 0.5, 0.5, 0.9, 0.5);
      network.setNodes("w2", 0.5, 0.2, 0.2, 0.5);
      network.setNodes("early", true, false, false, false);
      network.setNodes("side", "x", "x", "y", "y");
      Workbench workbench = cytoscape.workspace().of(network.network());
      Settings asked =
          Settings.DEFAULT.with(
              Map.of(
                  option,
                  value,
                  "adoptersColumn",
                  "early",
                  "groupColumn",
                  "side",
                  "budgetPerGroup",
                  "1",
                  "draws",
                  "100",
                  "workLimit",
                  "500000"));
      workbench.search().optimize(asked, Monitor.NONE);
      workbench.simulate(asked);
      StudyRun study =
          workbench
              .studies()
              .run(asked, StudyKind.TARGETING, StudyOptions.DEFAULT, StudyMonitor.NONE);

      History read =
          SavedState.read(
              SavedState.write(
                  new History(asked, workbench.runs(), 1, 2, List.of(study)), Map.of()),
              version -> Map.of());

      assertThat(read.settings()).isEqualTo(asked);
      assertThat(read.studies())
          .extracting(saved -> saved.json().toString(), saved -> saved.findings().chart())
          .containsExactly(Tuple.tuple(study.json().toString(), study.findings().chart()));
      assertThat(read.runs())
          .extracting(run -> run.answer().json())
          .isEqualTo(workbench.runs().stream().map(run -> run.answer().json()).toList());
    }
  }

  @Test
  void theNamesOfConstantsInVersion1AreStillKnown() {
    assertThat(Run.Kind.values())
        .extracting(Enum::name)
        .contains("OPTIMIZATION", "SIMULATION", "WHAT_IF", "GIVEN_SEEDS");
    assertThat(Plan.Ending.values())
        .extracting(Enum::name)
        .contains("PROOF", "TIME_LIMIT", "WORK_LIMIT", "CANCELLED");
    assertThat(ThresholdUnit.values())
        .extracting(Enum::name)
        .contains("AUTO", "SHARE", "PERCENT", "COUNT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "formatVersion": 1  | "formatVersion": 3, "new": 1 | newer version
      "formatVersion": 1, | ''                           | damaged
      "runs": [           | "runs": [[                   | damaged
      "seeds": [0]        | "seeds": [2000000000]        | damaged
      "bound": 3.0        | "bound": 1.0                 | damaged
      "network": 1        | "network": 2                 | damaged
      "id": 4             | "id": 1                      | damaged
      "name": "What if",  | ''                           | damaged
      "ties": [0, 1, 0, 2 | "ties": [0, 9, 0, 2          | damaged
      """)
  void saysWhyItCannotRead(String good, String bad, String reason) throws IOException {
    assertThat(fixture(1)).contains(good);
    String text = fixture(1).replace(good, bad);
    assertThatThrownBy(() -> SavedState.read(text, version -> SUID_OF_KEY))
        .isInstanceOf(SavedState.UnreadableException.class)
        .hasMessageContaining(reason);
  }
}
