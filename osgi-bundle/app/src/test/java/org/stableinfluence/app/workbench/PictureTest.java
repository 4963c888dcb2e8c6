package org.stableinfluence.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyIdentifiable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.figure.Colouring;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.plan.Monitor;

class PictureTest {
  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final FakeNetwork path = cytoscape.load("path", "A B", "B C", "C D", "D A");
  private final Workbench workbench = cytoscape.workspace().of(path.network());
  private final Picture picture = workbench.picture();

  @AfterEach
  void stop() {
    cytoscape.close();
  }

  private void optimize(Map<String, String> options) {
    workbench.search().optimize(workbench.settings().with(options), Monitor.NONE);
  }

  private List<Object> cells(List<? extends CyIdentifiable> rows, String column) {
    return rows.stream().map(row -> path.network().getRow(row).getRaw(column)).toList();
  }

  @Test
  void aColouringIsOneUndoStepAndHoldsForLaterRuns() {
    optimize(Map.of());
    picture.colourBy(Colouring.STEP);
    optimize(Map.of("budget", "1"));
    assertThat(cells(path.network().getNodeList(), "Influence::symbol"))
        .containsExactlyInAnyOrder("seed", "shade 1", "shade 1", "shade 5");
    assertThat(picture.figure().apply(FigureOptions.DEFAULT).svg()).contains("step 2 (1)");
    cytoscape.undo();
    cytoscape.undo();
    assertThat(picture.colouring()).isEqualTo(Colouring.ROLE);
    assertThat(cells(path.network().getNodeList(), "Influence::symbol"))
        .containsOnly("seed", "lasting adopter");
  }

  @Test
  void theLegendFollowsPlayback() {
    optimize(Map.of());
    workbench.playback().show(1);
    assertThat(picture.legend().orElseThrow().entries())
        .extracting(Legend.Entry::text)
        .containsExactly("subsidized (1)", "adopting (2)", "not adopting (1)");
  }

  @Test
  void theViewMarksALockAtOnceAndTheFigureOnlyIfTheRunKeptToIt() {
    optimize(Map.of());
    path.select("B");
    workbench.inputs().lock(workbench.selection(), Lock.OUT);
    assertThat(picture.legend().orElseThrow().entries())
        .extracting(Legend.Entry::text)
        .contains("locked out (1)");
    assertThat(picture.figure().apply(FigureOptions.DEFAULT).svg()).doesNotContain("locked out");
    optimize(Map.of());
    assertThat(picture.figure().apply(FigureOptions.DEFAULT).svg()).contains("locked out (1)");
  }

  @Test
  void edgesSayHowTheyCountedInTheRunOnShow() {
    path.setEdges("strength", 1.0, 3.0, 2.0, 0.0);
    optimize(Map.of("direction", "reverse", "weight", "strength"));
    String back = "target influences source";
    assertThat(cells(path.network().getEdgeList(), "Influence::tie"))
        .containsExactly(back, back, back, "no tie");
    assertThat(cells(path.network().getEdgeList(), "Influence::tie width"))
        .containsExactly(0.9, 4.2, 2.55, null);
    optimize(Map.of());
    assertThat(path.network().getDefaultEdgeTable().getColumn("Influence::tie")).isNull();
    cytoscape.undo();
    assertThat(cells(path.network().getEdgeList(), "Influence::tie")).contains(back);
  }
}
