package org.stableinfluence.app.platform;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.cytoscape.work.ContainsTunables;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Settings;

class ReplyTaskTest {
  private static final TaskMonitor MONITOR =
      FakeNetwork.fake(TaskMonitor.class, (method, args) -> null);

  /** Fails with a message that holds a name. */
  public static final class Failing extends ReplyTask {
    @Tunable public String nodeList;
    @ContainsTunables public final Tunables options = new Tunables(Settings.ALL);

    Failing(String... given) throws ReflectiveOperationException {
      super("Failing");
      misspellings = Misspellings.of(this);
      for (String name : given) {
        misspellings.fields.getClass().getField(name).set(misspellings.fields, "2");
      }
    }

    @Override
    protected Reply reply(TaskMonitor monitor) {
      throw new BadInputException("No node <b>A&amp;B.");
    }
  }

  @Test
  void aWrongSpellingIsRefusedWithTheRightOne() {
    Map.of(
            "Budget",
            "budget",
            "nodelist",
            "nodeList",
            "time_limit",
            "timeLimit",
            "alpha-sd",
            "alphaSd")
        .forEach(
            (wrong, right) ->
                assertThatThrownBy(() -> new Failing(wrong).run(MONITOR))
                    .hasMessageEndingWith("Write it as " + right + "."));
  }

  @Test
  void theRightSpellingPassesAndNamesInErrorsAreNoMarkup() {
    assertThatThrownBy(() -> new Failing("Budget", "budget").run(MONITOR))
        .hasMessage("No node &lt;b>A&amp;amp;B.");
  }
}
