package org.stableinfluence.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.History;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.session.StateStore;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;
import org.stableinfluence.report.Contrasts;
import org.stableinfluence.report.Evaluation;

class WorkbenchTest {
  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final FakeNetwork star = cytoscape.load("star", "H L1", "H L2", "H L3", "H L4");
  private final Workbench workbench = cytoscape.workspace().of(star.network());

  @AfterEach
  void stop() {
    cytoscape.close();
  }

  private List<CyNode> nodes(String... names) {
    star.select(names);
    return workbench.selection();
  }

  @Test
  void aWhatIfIsOneUndoStepAndReplacesTheLastUnlessThatWasNamed() {
    workbench.inputs().subsidize(nodes("H"), true, true);
    workbench.inputs().subsidize(nodes("L1"), true, true);
    assertThat(workbench.runs()).hasSize(1);
    cytoscape.undo();
    assertThat(star.marked("Influence::subsidy")).containsExactly("H");
    assertThat(star.marked("Influence::seed")).containsExactly("H");

    workbench.rename(workbench.requireShown(), "Centre");
    workbench.inputs().subsidize(nodes("H"), false, true);
    assertThat(workbench.runs()).extracting(Run::name).containsExactly("Centre", "What if");
    assertThat(workbench.outOfDate()).containsExactly(1);
  }

  @Test
  void anOutOfDateRunIsShownAsItWas() {
    Run first = workbench.search().optimize(workbench.settings(), Monitor.NONE);
    workbench.inputs().lock(nodes("H"), Lock.OUT);
    Run second = workbench.search().optimize(workbench.settings(), Monitor.NONE);
    assertThat(star.marked("Influence::seed")).hasSize(2).doesNotContain("H");
    assertThat(workbench.outOfDate()).containsExactly(first.id());
    assertThat(second.answer().snapshot().population().network())
        .isSameAs(first.answer().snapshot().population().network());

    workbench.delete(second);
    assertThat(star.marked("Influence::seed")).containsExactly("H");
  }

  @Test
  void aChangeThatFailsHalfWayLeavesNothing() {
    star.setNodes("Influence::long-term adoption", 7, 7, 7, 7, 7);
    workbench.configure(settings -> settings.with(Map.of("duration", "1")));
    assertThatThrownBy(() -> workbench.inputs().subsidize(nodes("H"), true, true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Influence::long-term adoption");
    assertThat(workbench.runs()).isEmpty();
    assertThat(star.network().getDefaultNodeTable().getColumns())
        .extracting(CyColumn::getName)
        .containsExactlyInAnyOrder("name", "selected", "Influence::long-term adoption");
  }

  @Test
  void thresholdsInCountsSurviveSettingThoseOfASelection() {
    star.setNodes("needs", 1, 1, 1, 1, 1);
    workbench.configure(
        settings ->
            settings.withModel(
                settings
                    .model()
                    .withColumn(Attribute.ALPHA, "needs")
                    .withUnit(ThresholdUnit.COUNT)));
    workbench
        .inputs()
        .setThresholds(new ThresholdSource.Constant(2, ThresholdUnit.SHARE), nodes("L4"));
    Population population = workbench.snapshot().population();
    assertThat(IntStream.range(0, 5).mapToDouble(population::alpha))
        .containsExactly(0.25, 1.0, 1.0, 1.0, 2.0);
  }

  @Test
  void aMistypedLockIsNamed() {
    star.setNodes("Influence::lock", null, " IN ", "maybe");
    assertThatThrownBy(workbench::snapshot).hasMessageContainingAll("\"L2\"", "\"maybe\"");
  }

  @Test
  void aPlanForOtherThresholdsIsSavedWithThem() {
    Snapshot snapshot = workbench.snapshot();
    Question question =
        new Question(
            snapshot.population().withAlpha(person -> 1),
            Subsidy.lasting(1),
            Goal.CONVERT_EVERYONE);
    Plan plan = Method.AUTO.optimize(question, Effort.seconds(10), Monitor.NONE);
    Run kept =
        workbench.keep(
            new Answer(workbench.settings(), snapshot, Evaluation.of(plan, Contrasts.NONE)));
    workbench.save();
    assertThat(new StateStore(star.network()).loaded().run(kept.id()).answer().json())
        .isEqualTo(kept.answer().json());
  }

  @Test
  void unreadableStateIsKeptBesideTheNew() {
    CyTable hidden = star.network().getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
    hidden.createColumn("Influence::state", String.class, false);
    hidden.getRow(star.network().getSUID()).set("Influence::state", "{\"formatVersion\":9}");
    History history = History.EMPTY.withSettings(Settings.DEFAULT.with(Map.of("duration", "2")));
    new StateStore(star.network()).save(history);

    StateStore reopened = new StateStore(star.network());
    assertThat(reopened.loaded()).isEqualTo(history);
    assertThat(reopened.warnings()).singleElement().asString().contains("newer version");
    assertThat(hidden.getRow(star.network().getSUID()).getRaw("Influence::state"))
        .isEqualTo("{\"formatVersion\":9}");
  }

  @Test
  void aDeletedNetworkRefusesChangesAndIgnoresUndo() {
    workbench.inputs().subsidize(nodes("H"), true, false);
    cytoscape.delete(star);
    cytoscape.undo();
    assertThat(star.marked("Influence::subsidy")).containsExactly("H");
    assertThatThrownBy(() -> workbench.simulate(Settings.DEFAULT)).hasMessageContaining("deleted");
    assertThat(cytoscape.workspace().of(star.network()).isOpen()).isFalse();
  }
}
