package org.stableinfluence.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.json.JSONResult;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.platform.Reply;
import org.stableinfluence.app.platform.ReplyTask;
import org.stableinfluence.app.platform.Tunables;
import org.stableinfluence.app.workbench.FakeCytoscape;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.option.Settings;

class ArgumentsTest {
  @Test
  void aCommandOffersEveryOptionAndHandsBackWhatWasGiven() throws Exception {
    try (FakeCytoscape cytoscape = new FakeCytoscape()) {
      Tunables options = new QuestionTasks.Optimize(cytoscape.workspace()).options;
      Class<?> fields = options.fields.getClass();
      for (org.stableinfluence.option.Option option : Settings.ALL) {
        assertThat(fields.getField(option.name()).getAnnotation(Tunable.class).longDescription())
            .isEqualTo(option.help());
      }
      fields.getField("budget").set(options.fields, "2");
      fields.getField("weight").set(options.fields, "none");
      assertThat(options.typed()).isEqualTo(Map.of("budget", "2", "weight", ""));
    }
  }

  @Test
  void namesAreNotMarkupInTheTextOfAReplyAndAreExactInItsJson() throws Exception {
    ReplyTask task =
        new ReplyTask("Title") {
          @Override
          protected Reply reply(TaskMonitor monitor) {
            return Reply.saying("<b>A", json -> {});
          }
        };
    task.run(
        (TaskMonitor)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TaskMonitor.class},
                (self, method, args) -> null));
    assertThat(task.getResults(String.class)).isEqualTo("&lt;b>A");
    assertThat(task.getResults(JSONResult.class).getJSON()).contains("\"<b>A\"");
  }

  @Test
  void listsOfNodes() {
    try (FakeCytoscape cytoscape = new FakeCytoscape()) {
      FakeNetwork loaded = cytoscape.load("n", "A B", "x,y all");
      CyNetwork network = loaded.network();
      Function<String, List<String>> names =
          text ->
              NodeList.parse(network, text).stream()
                  .map(node -> NodeList.name(network, node))
                  .toList();
      assertThat(names.apply("B, A,B")).containsExactly("B", "A");
      assertThat(names.apply("x\\,y,name:all")).containsExactly("x,y", "all");
      assertThat(names.apply("SUID:" + network.getNodeList().get(1).getSUID()))
          .containsExactly("B");
      assertThat(names.apply("all")).hasSize(4);
      loaded.select("A");
      assertThat(names.apply("unselected")).containsExactly("B", "x,y", "all");
      assertThatThrownBy(() -> names.apply("A,b")).hasMessageContaining("no node \"b\"");
    }
  }

  @Test
  void theGroupsThatThePanelCountsCanBeSelected() {
    try (FakeCytoscape cytoscape = new FakeCytoscape()) {
      FakeNetwork loaded = cytoscape.load("n", "A B", "B A", "C C", "C D");
      loaded.setNodes("Influence::subsidy", true, false, false, false);
      Workbench workbench = cytoscape.workspace().of(loaded.network());
      workbench.simulate(workbench.settings());
      SelectPeople task = new SelectPeople(cytoscape.workspace());
      Map.of(
              "mergedDuplicates",
              "AB",
              "selfLoops",
              "C",
              "seeds",
              "A",
              "lasting",
              "B",
              "neverReached",
              "CD")
          .forEach(
              (group, names) -> {
                task.people = group;
                task.reply(workbench, null);
                assertThat(String.join("", loaded.marked("selected"))).as(group).isEqualTo(names);
              });
    }
  }
}
