package org.stableinfluence.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Monitor;

class WhatIfRunTest {
  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final FakeNetwork network = cytoscape.load("Path", "A B", "B C", "C D", "D E", "X Y");
  private final Workbench workbench = cytoscape.workspace().of(network.network());

  @AfterEach
  void close() {
    cytoscape.close();
  }

  private Run planFor(String budget) {
    return workbench
        .search()
        .optimize(Settings.DEFAULT.with(Map.of("budget", budget)), Monitor.NONE);
  }

  @Test
  void settingsLeftInThePanelPlayNoPart() {
    Run plan = planFor("1");
    workbench.configure(old -> old.with(Map.of("duration", "1", "alpha", "0.9")));
    network.select("X");

    workbench.inputs().whatIf(workbench.selection(), true);

    assertThat(plan.answer().outcome().longTermAdoption()).isEqualTo(5);
    assertThat(workbench.requireShown().answer().outcome().longTermAdoption()).isEqualTo(7);
  }

  @Test
  void marksThatNoRunHoldsAreKept() {
    planFor("1");
    network.setNodes("Influence::subsidy", false, false, false, false, false, false, true);
    network.select("X");

    workbench.inputs().whatIf(workbench.selection(), true);

    assertThat(workbench.runs())
        .extracting(run -> run.name() + run.answer().json().get("seeds").size())
        .containsExactly("Run 11", "Earlier subsidy1", "What if2");
  }

  @Test
  void aRunsSettingsAndLocksComeBackInOneStep() {
    network.select("A");
    workbench.inputs().lock(workbench.selection(), Lock.IN);
    Run plan = planFor("2");
    workbench.inputs().lock(workbench.selection(), Lock.OUT);
    workbench.configure(old -> old.with(Map.of("alpha", "0.9")));

    workbench.restoreSettings(plan);

    assertThat(workbench.settings()).isEqualTo(plan.answer().settings());
    assertThat(workbench.outOfDate()).isEmpty();
    cytoscape.undo();
    assertThat(workbench.snapshot().lockedOut().size()).isEqualTo(1);
  }
}
