package org.stableinfluence.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.report.RoleColours;

class ReleasedSessionsTest {
  private static final List<String> RESULTS =
      List.of("seed", "role", "threshold", "first adoption step", "long-term adoption");

  @ParameterizedTest
  @MethodSource("org.stableinfluence.app.release.ReleasedSession#all")
  void opensWithTheSameSettingsRunsAndColours(ReleasedSession session) throws Exception {
    SessionFile content = session.content();
    try (HeadlessApp app = new HeadlessApp()) {
      for (ReleasedSession.Expected expected : session.networks()) {
        CyNetwork network = content.load(expected.network(), app.cytoscape);
        expected.assertSame(app.run("configure"), app.run("list runs"));

        // The saved style colours by these columns, so the run must fill them as it did.
        Map<String, Object> saved = results(network);
        RESULTS.forEach(name -> network.getDefaultNodeTable().deleteColumn("Influence::" + name));
        app.run("show run run=" + expected.shown());
        assertThat(results(network)).isNotEmpty().isEqualTo(saved);
      }
    }
    Map<String, String> legend = new HashMap<>();
    for (Role role : Role.values()) {
      legend.put(role.label(), "#%06X".formatted(RoleColours.of(role).fill()));
    }
    assertThat(legend).containsAllEntriesOf(content.fills("Stable Influence"));
  }

  private static Map<String, Object> results(CyNetwork network) {
    Map<String, Object> cells = new HashMap<>();
    for (CyNode node : network.getNodeList()) {
      for (String name : RESULTS) {
        cells.compute(
            network.getRow(node).getRaw(CyNetwork.NAME) + " " + name,
            (cell, none) -> network.getRow(node).getRaw("Influence::" + name));
      }
    }
    return cells;
  }
}
