package org.stableinfluence.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.stableinfluence.estimate.ThresholdOrigin;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Uncertainty;
import org.stableinfluence.option.Settings;

class ThresholdEditorTest {
  private static final ThresholdSource FIFTH =
      new ThresholdSource.Constant(0.2, ThresholdUnit.AUTO);

  private final FakeCytoscape cytoscape = new FakeCytoscape();
  private final FakeNetwork path = cytoscape.load("path", "A B", "B C", "C D");
  private final Workbench workbench = cytoscape.workspace().of(path.network());
  private final ThresholdEditor editor = new ThresholdEditor(workbench);
  private final List<CyNode> everyone = path.network().getNodeList();

  @AfterEach
  void close() {
    cytoscape.close();
  }

  private ThresholdEditor.Proposal estimate(String direction) {
    path.setNodes("toa", 1, 2, 3, null);
    return editor.estimate(Map.of("timeColumn", "toa", "direction", direction));
  }

  private String origin() {
    return String.join(
        "",
        workbench.snapshot().notes().stream()
            .flatMap(note -> ThresholdOrigin.inNote(note).stream())
            .toList());
  }

  private Uncertainty.Thresholds thresholds() {
    return workbench.snapshot().population().uncertainty().thresholds();
  }

  @Test
  void anEstimateChangesNothingUntilItIsAppliedAndIsOneUndoStep() {
    ThresholdEditor.Proposal proposal = estimate("forward");
    List<String> columns = workbench.inputs().nodeColumns();
    assertThat(workbench.settings()).isEqualTo(Settings.DEFAULT);

    editor.apply(proposal);
    assertThat(workbench.settings().model().direction()).isEqualTo(Direction.FORWARD);
    assertThat(thresholds())
        .isEqualTo(new Uncertainty.Ranges(new double[4], new double[] {1, 1, 1, 1}));
    assertThat(origin()).contains("\"toa\"", "lag of 1");

    cytoscape.undo();
    assertThat(workbench.settings()).isEqualTo(Settings.DEFAULT);
    assertThat(workbench.inputs().nodeColumns()).isEqualTo(columns);
    assertThat(origin()).isEmpty();
  }

  @Test
  void laterThresholdsTakeThePlaceOfTheRanges() {
    editor.apply(estimate("ignore"));
    workbench.inputs().setThresholds(FIFTH, everyone.subList(0, 1));
    assertThat(thresholds())
        .isEqualTo(
            new Uncertainty.Ranges(new double[] {0.2, 0, 0, 0}, new double[] {0.2, 0.5, 0.5, 1}));
    assertThat(origin())
        .contains("lag of 1")
        .endsWith("Then, for 1 chosen person: Thresholds were set to 0.2.");

    workbench.inputs().setThresholds(FIFTH, everyone);
    assertThat(thresholds()).isEqualTo(new Uncertainty.Recorded());

    workbench.configure(settings -> settings.with(Map.of("alphaRange", "0,1")));
    assertThatThrownBy(() -> workbench.inputs().setThresholds(FIFTH, everyone.subList(0, 1)))
        .hasMessageContaining("would override");
  }

  @Test
  void theOriginIsNotClaimedAfterAnEditByHand() {
    workbench.inputs().setThresholds(new ThresholdSource.Normal(0.4, 0.1, 7), everyone);
    assertThat(origin()).contains("normal distribution", "random seed 7");
    path.setNodes("Influence::alpha", 0.9);
    assertThat(origin()).isEmpty();
  }
}
