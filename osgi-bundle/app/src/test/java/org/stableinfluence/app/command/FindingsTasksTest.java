package org.stableinfluence.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.FakeCytoscape;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.app.workbench.Studies;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;

class FindingsTasksTest {
  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final FakeNetwork network = cytoscape.load("Star", "H A", "H B", "H C");
  private final Workbench workbench = cytoscape.workspace().of(network.network());
  private final Workspace workspace = cytoscape.workspace();
  private final Studies studies = workbench.studies();

  @AfterEach
  void close() {
    cytoscape.close();
  }

  @Test
  void theChartThatComparesRunsIsExported(@TempDir Path folder) {
    workbench.rename(workbench.simulate(workbench.settings()), "Nobody");
    network.setNodes("Influence::subsidy", true, false, false, false);
    workbench.rename(workbench.simulate(workbench.settings()), "Centre");
    Path file = folder.resolve("runs.svg");
    FindingsTasks.ExportChart task = new FindingsTasks.ExportChart(workspace);
    task.file = file.toString();

    task.runs = "1, centre";
    task.reply(workbench, null);
    assertThat(file).content().contains("Nobody", "Centre");
    task.runs = "shown";
    task.reply(workbench, null);
    assertThat(file).content().contains("Subsidy ends").doesNotContain("Nobody");
    task.runs = "1,7";
    assertThatThrownBy(() -> task.reply(workbench, null)).hasMessageContaining("no run \"7\"");
  }

  @Test
  void aPlanAtOtherThresholdsDoesNotSayThatTheyCameFromTheColumn() {
    network.setNodes("Influence::alpha", 0.3, 0.4, 0.5, 0.6);
    study(StudyKind.SEEDS_NEEDED);

    Reply reply = new FindingsTasks.ShowPlan(workspace).reply(workbench, null);

    assertThat(reply.text()).contains("are the study's").doesNotContain("come from the column");
    assertThat(reply.json().at("/settings/direction").asText()).isEqualTo("ignore");
  }

  @Test
  void aStudyIsShownAgain() {
    study(StudyKind.MEMBERSHIP);

    Reply reply = new FindingsTasks.ShowStudy(workspace).reply(workbench, null);

    assertThat(reply.json().at("/membership/H").asText()).isEqualTo("every");
  }

  @Test
  void onlyAStudyOfTheUsersOwnSeedsGoesOutOfDateWithThem() {
    StudyRun targeting = study(StudyKind.TARGETING);
    StudyRun curve = study(StudyKind.BUDGET_CURVE);
    assertThat(studies.isOutOfDate(targeting)).isFalse();

    network.setNodes("Influence::subsidy", false, true, false, false);

    assertThat(studies.isOutOfDate(targeting)).isTrue();
    assertThat(studies.isOutOfDate(curve)).isFalse();
  }

  @Test
  void aCancelledStudyLeavesTheFinishedOneAndUndoTakesThatAway() {
    StudyRun finished = study(StudyKind.TARGETING);
    StudyMonitor cancelling =
        new StudyMonitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };

    studies.run(workbench.settings(), StudyKind.TARGETING, StudyOptions.DEFAULT, cancelling);

    assertThat(studies.all()).containsExactly(finished);
    cytoscape.undo();
    assertThat(studies.all()).isEmpty();
  }

  private StudyRun study(StudyKind kind) {
    return studies.run(workbench.settings(), kind, StudyOptions.DEFAULT, StudyMonitor.NONE);
  }
}
