package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@DesktopTest
class MainJobIT {
  /** Two triangles joined by C-D, a leaf G on F, and the isolate Z. */
  static final String[] TIES = {"A B", "B C", "C A", "C D", "D E", "E F", "F D", "F G", "Z"};

  static final String[] STAR = {"H L1", "H L2", "H L3", "H L4"};

  @Test
  void importsSimulatesOptimizesSavesAndReopens(Desktop desktop) {
    desktop.load("village.sif", TIES);
    desktop.run("influence set alpha alpha=\"50%\"");
    desktop.run("influence set subsidy subsidize=\"A\"");
    JsonNode simulated = desktop.run("influence simulate");
    assertThat(simulated.get("longTermAdoption").asDouble()).isEqualTo(3);
    assertThat(desktop.column("Influence::role"))
        .contains(
            entry("A", "seed"),
            entry("C", "lasting adopter"),
            entry("D", "never reached"),
            entry("Z", "unconvertible"));
    assertThat(desktop.column("Influence::threshold"))
        .contains(entry("A", "1.0"), entry("C", "2.0"), entry("Z", ""));
    assertThat(desktop.column("Influence::first adoption step"))
        .contains(entry("A", "0"), entry("B", "1"), entry("C", "2"), entry("D", ""));

    JsonNode optimized = desktop.run("influence optimize timeLimit=20");
    assertThat(optimized.get("status").asText()).isEqualTo("optimal");
    assertThat(optimized.get("cost").asDouble()).isEqualTo(2);
    assertThat(optimized.get("longTermAdoption").asDouble()).isEqualTo(7);
    Map<String, String> seeds = desktop.column("Influence::seed");
    optimized.get("seeds").forEach(seed -> assertThat(seeds).containsEntry(seed.asText(), "true"));
    assertThat(desktop.column("Influence::subsidy"))
        .contains(entry("A", "true"), entry("E", "false"));

    desktop.run("influence rename run name=\"Bést \\\"plan\\\" \\\\ =1\"");
    desktop.run("influence configure budget=1 duration=4");
    JsonNode runs = desktop.run("influence list runs");
    JsonNode settings = desktop.run("influence configure");
    desktop.open(desktop.save("main.cys"));

    assertThat(desktop.run("influence list runs")).isEqualTo(runs);
    assertThat(runs.at("/runs/1/name").asText()).isEqualTo("Bést \"plan\" \\ =1");
    assertThat(desktop.run("influence configure")).isEqualTo(settings);
    assertThat(desktop.column("Influence::seed")).isEqualTo(seeds);
    desktop.run("influence show run run=1");
    assertThat(desktop.column("Influence::long-term adoption"))
        .contains(entry("C", "1.0"), entry("D", "0.0"));
    assertThat(desktop.probe("styles", ""))
        .filteredOn(title -> title.startsWith("Stable Influence"))
        .hasSize(1);
  }

  @Test
  void menusWorkOnAFreshNetworkAndSayWhatTheyAssumed(Desktop desktop) {
    desktop.load("fresh.sif", TIES);
    desktop.click("Menu > Find Optimal Seeds");
    desktop.await(() -> !desktop.run("influence list runs").get("runs").isEmpty());
    JsonNode plan = desktop.run("influence show run");
    assertThat(plan.get("notes").toString()).contains("Everyone has the threshold 0.5");
    assertThat(desktop.column("Influence::alpha")).containsEntry("A", "");

    desktop.run("network select nodeList=\"A,B\"");
    desktop.click("Menu > Set Thresholds...");
    desktop.click("OK");
    desktop.awaitRest();
    desktop.run("influence set subsidy subsidize=selected");
    assertThat(desktop.column("Influence::alpha")).contains(entry("A", "0.5"), entry("C", ""));
    desktop.click("Menu > Run Dynamics");
    desktop.await(() -> desktop.run("influence list runs").get("runs").size() == 2);
    assertThat(desktop.run("influence show run").get("seeds").toString())
        .isEqualTo("[\"A\",\"B\"]");
    desktop.menu("Unsubsidize Selected Nodes").result();
    assertThat(desktop.column("Influence::seed")).doesNotContainValue("true");
  }

  @Test
  void theExampleIsTheKarateClubWithItsThreeSeeds(Desktop desktop) {
    JsonNode plan = desktop.menu("Open Example").result();
    assertThat(plan.get("nodes").asInt()).isEqualTo(34);
    assertThat(plan.get("seeds")).hasSize(3);
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(desktop.probe("view", "NODE_SHAPE"))
        .hasSize(34)
        .filteredOn(line -> line.endsWith("Diamond"))
        .hasSize(3);
  }

  @Test
  void playbackRecoloursAndReturnsToTheRoles(Desktop desktop) {
    desktop.load("star.sif", STAR);
    desktop.run("influence simulate subsidize=H duration=1");
    assertThat(desktop.probe("view", "NODE_SHAPE")).contains("H\tDiamond", "L1\tHexagon");
    // Cytoscape applies the style once more, a moment after a mapped column has changed.
    desktop.await(
        () -> {
          desktop.run("influence show step step=1001");
          return desktop
              .probe("view", "NODE_SHAPE")
              .containsAll(List.of("H\tRound Rectangle", "L1\tEllipse"));
        });
    desktop.run("influence show step step=none");
    assertThat(desktop.probe("view", "NODE_SHAPE")).contains("H\tDiamond", "L1\tHexagon");
  }

  @Test
  void locksAndWhatIfs(Desktop desktop) {
    desktop.load("whatif.sif", TIES);
    desktop.run("influence set lock nodeList=G lock=in");
    desktop.run("influence set lock nodeList=\"A,C\" lock=out");
    assertThat(desktop.run("influence optimize").get("seeds").toString())
        .contains("G", "B")
        .doesNotContain("A", "C");
    desktop.run("influence take seeds simulate=true");
    JsonNode without = desktop.run("influence set subsidy nodeList=B subsidy=false simulate=true");
    assertThat(without.get("convertsEveryone").asBoolean()).isFalse();
    assertThat(desktop.run("influence list runs").findValuesAsText("name"))
        .containsExactly("Run 1", "What if");
    assertThat(desktop.run("influence list holdouts").get("holdoutGroups")).isNotEmpty();
    assertThat(desktop.run("influence explain nodeList=A").at("/people/0/explanation").asText())
        .contains("0 of 2");
    assertThat(desktop.run("influence select people=isolates").get("selected").toString())
        .isEqualTo("[\"Z\"]");
  }

  @Test
  void thresholdsForASelectionLeaveTheOthersAsTheyWere(Desktop desktop) {
    desktop.load("units.sif", STAR);
    desktop.run("node create attribute column=needs type=integer");
    desktop.run("node set attribute nodeList=all columnList=needs valueList=30");
    assertThat(desktop.refuse("influence configure alphaColumn=needs")).contains("needs", "30");
    desktop.run("influence configure alphaColumn=needs thresholdUnit=percent");
    desktop.run("influence set alpha nodeList=H alpha=3/4");
    assertThat(desktop.column("Influence::alpha")).contains(entry("H", "0.75"), entry("L1", "0.3"));
    assertThat(desktop.run("influence configure").get("settings").has("alphaColumn")).isFalse();
  }

  @Test
  void badInputIsNamedAndChangesNothing(Desktop desktop) {
    assertThat(desktop.refuse("influence optimize")).contains("no network");
    desktop.load("bad.sif", STAR);
    Map.ofEntries(
            entry("set alpha alpha=-1", "threshold (alpha) is -1"),
            entry("set alpha alpha=high", "\"high\""),
            entry("set alpha column=missing", "\"missing\""),
            entry("set alpha", "where the thresholds come from"),
            entry("set subsidy subsidize=\"H,nobody\"", "\"nobody\""),
            entry("set subsidy", "No node is selected"),
            entry("simulate duration=0", "duration is 0"),
            entry("simulate duration=1.5", "whole number"),
            entry("simulate weight=missing", "\"missing\""),
            entry("simulate direction=up", "ignore, forward, reverse"),
            entry("optimize budget=\"5%\"", "percentage"),
            entry("simulate network=other", "\"other\""),
            entry("optimize budget=-1", "budget is -1"),
            entry("optimize budget=1 deadline=2", "not both"),
            entry("show run", "no run"))
        .forEach(
            (command, message) ->
                assertThat(desktop.refuse("influence " + command)).contains(message));
    assertThat(desktop.column("Influence::alpha")).isNull();

    desktop.run("influence set alpha alpha=0.5");
    desktop.run("node set attribute nodeList=L2 columnList=\"Influence::cost\" valueList=-2");
    assertThat(desktop.refuse("influence optimize")).contains("\"L2\"", "-2");
    assertThat(desktop.column("Influence::role")).isNull();
    assertThat(desktop.run("influence list runs").get("runs")).isEmpty();

    desktop.run("network create empty name=nobody");
    assertThat(desktop.refuse("influence optimize network=nobody")).contains("no people");
  }

  @Test
  void eachExampleHasTheKeysOfARealAnswer(Desktop desktop) throws IOException {
    desktop.load("examples.sif", STAR);
    List<String> commands =
        List.of(
            "describe",
            "configure timeLimit=60",
            "set alpha distribution=uniform minimum=0.3 maximum=0.5",
            "set subsidy subsidize=L1",
            "set lock nodeList=L4 lock=out",
            "optimize",
            "rename run name=Baseline",
            "list runs",
            "simulate duration=1",
            "explain nodeList=H",
            "list holdouts",
            "show run run=1",
            "show step step=1",
            "select people=seeds",
            "take seeds",
            "delete run run=2",
            "stop",
            "export program file=\"" + desktop.file("star.lp") + "\"",
            "open example");
    for (String command : commands) {
      String name = command.replaceFirst(" \\w+=.*", "");
      JsonNode example =
          new ObjectMapper().readTree(String.join("", desktop.probe("example", name)));
      JsonNode real = desktop.run("influence " + command);
      Files.writeString(desktop.file(name.replace(' ', '-') + ".json"), real.toString());
      assertThat(example.fieldNames())
          .toIterable()
          .as(name)
          .containsExactlyInAnyOrderElementsOf(real::fieldNames);
    }
  }
}
