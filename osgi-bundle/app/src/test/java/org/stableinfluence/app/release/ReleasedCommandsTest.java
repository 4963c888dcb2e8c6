package org.stableinfluence.app.release;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Map;
import org.cytoscape.model.CyColumn;
import org.cytoscape.work.Tunable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.app.workbench.FakeNetwork;

/** Scripts written for the released app find their commands, options, keys and columns. */
class ReleasedCommandsTest {
  private static final String SCRIPT =
      """
      describe weight=hours tieFilter=kin direction=forward duration=2
      configure alphaColumn=needs costColumn=price eligibleColumn=adult thresholdUnit=share weight=hours
      configure duration=2 budget=1 timeLimit=20 workLimit=100000 threads=1 randomSeed=2 method=auto
      set alpha alpha=0.5
      set subsidy subsidize=A
      set lock nodeList=B lock=out
      simulate duration=1
      explain nodeList=B
      list holdouts
      optimize budget=1 duration=2
      optimize deadline=3
      rename run name=Baseline
      list runs
      show run run=2
      show step step=1
      select people=seeds
      take seeds
      delete run run=1
      stop
      export program file=@out.lp
      study seeds-needed values=0.3,0.6
      study targeting draws=20
      study budget-curve
      study membership
      study robustness draws=20
      show study study=membership
      show plan study=membership plan=1
      stop study
      export table file=@out.csv
      export chart file=@out.svg
      export report file=@out.html
      """;

  @Test
  void noCommandOrOptionIsGone() throws Exception {
    Surface surface = new Surface();
    try (HeadlessApp app = new HeadlessApp()) {
      for (Map.Entry<String, HeadlessApp.Command> command : app.commands.entrySet()) {
        String subject = "influence " + command.getKey();
        HeadlessApp.options(command.getValue().task())
            .forEach(
                (name, option) -> {
                  surface.add(subject, name + "=");
                  if (!option.field().getAnnotation(Tunable.class).required()) {
                    surface.add(subject + " may leave out", name);
                  }
                });
        // For the commands that add a network, which the script below cannot run.
        if (command.getKey().matches("import|generate|open example")) {
          surface.addKeys(
              subject + " answers", new ObjectMapper().readTree(command.getValue().example()));
        }
      }
    }
    surface.assertHolds("commands.txt");
  }

  @Test
  void noKeyOrColumnIsGone(@TempDir Path folder) throws Exception {
    Surface surface = new Surface();
    try (HeadlessApp app = new HeadlessApp()) {
      FakeNetwork network =
          app.cytoscape.load("Ties", "A B", "B C", "C A", "C D", "D E", "E F", "F D");
      network.setEdges("hours", 1, 2, 1, 1, 3, 1, 1);
      network.setEdges("kin", 1, 1, 0, 1, 1, 1, 1);
      network.setNodes("needs", 0.5, 0.5, 0.5, 0.5, 0.5, 0.5);
      network.setNodes("price", 1, 1, 2, 1, 1, 1);
      network.setNodes("adult", true, true, true, true, true, false);
      for (String line : SCRIPT.lines().toList()) {
        surface.addKeys("influence " + line, app.run(line.replace("@", folder + "/")));
      }
      for (CyColumn column : network.network().getDefaultNodeTable().getColumns()) {
        if (column.getName().startsWith("Influence::")) {
          surface.add("node columns", column.getName() + " " + column.getType().getSimpleName());
        }
      }
    }
    surface.assertHolds("replies.txt");
  }
}
