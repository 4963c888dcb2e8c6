package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The app among Cytoscape's other doings: Undo, collections, sessions, deletion and stopping. */
@DesktopTest
class CitizenIT {

  @Test
  void eachChangeIsOneUndoStep(Desktop desktop) {
    desktop.load("undo.sif", MainJobIT.TIES);
    List<String> changes =
        List.of(
            "set alpha alpha=0.5",
            "set subsidy subsidize=A simulate=true",
            "set lock nodeList=G",
            "configure duration=5",
            "optimize",
            "rename run name=Best",
            "show run run=1",
            "delete run",
            "delete run");
    List<List<Object>> states = new ArrayList<>();
    for (String change : changes) {
      states.add(state(desktop));
      desktop.run("influence " + change);
      assertThat(state(desktop)).as(change).isNotEqualTo(states.get(states.size() - 1));
    }
    states.add(state(desktop));
    assertThat(desktop.column("Influence::role")).isNull();
    for (int done = changes.size() - 1; done >= 0; done--) {
      desktop.probe("undo", "");
      assertThat(state(desktop)).as("undo " + changes.get(done)).isEqualTo(states.get(done));
    }
    for (int done = 1; done <= changes.size(); done++) {
      desktop.probe("redo", "");
      assertThat(state(desktop)).as("redo " + changes.get(done - 1)).isEqualTo(states.get(done));
    }
  }

  private static List<Object> state(Desktop desktop) {
    List<Object> state = new ArrayList<>();
    Stream.of("alpha", "subsidy", "lock", "role")
        .forEach(name -> state.add(desktop.column("Influence::" + name)));
    state.add(desktop.run("influence list runs"));
    state.add(desktop.run("influence configure"));
    state.add(desktop.probe("view", "NODE_SHAPE"));
    return state;
  }

  @Test
  void runsGoOutOfDateWhenTheirInputsChange(Desktop desktop) {
    desktop.load("stale.sif", MainJobIT.TIES);
    desktop.run("influence optimize");
    desktop.run("influence simulate");
    desktop.run("influence optimize alpha=0.3");
    assertThat(outOfDate(desktop)).containsExactly("false", "false", "false");
    desktop.run("influence set subsidy subsidize=A");
    assertThat(outOfDate(desktop)).containsExactly("false", "true", "false");
    desktop.run("influence configure alpha=0.4");
    assertThat(outOfDate(desktop)).containsExactly("true", "true", "false");
    desktop.run("influence configure alpha=0.5");
    desktop.run("network delete nodeList=G");
    desktop.run("network add node name=New");
    assertThat(outOfDate(desktop)).containsExactly("true", "true", "true");

    desktop.open(desktop.save("stale.cys"));
    assertThat(outOfDate(desktop)).containsExactly("true", "true", "true");
    assertThat(desktop.run("influence show run run=1").get("nodes").asInt()).isEqualTo(8);
    assertThat(desktop.column("Influence::long-term adoption"))
        .contains(entry("F", "1.0"), entry("New", ""));
  }

  private static List<String> outOfDate(Desktop desktop) {
    return desktop.run("influence list runs").findValuesAsText("outOfDate");
  }

  @Test
  void runsComeBackOnTheRightNodesThoughNamesRepeat(Desktop desktop) {
    desktop.load("twins.sif", MainJobIT.TIES);
    desktop.run("node create attribute column=who type=string");
    desktop.run("node set attribute nodeList=E columnList=who valueList=chosen");
    desktop.run("node set attribute nodeList=all columnList=name valueList=same");
    assertThat(desktop.refuse("influence simulate subsidize=same")).contains("8 nodes", "SUID");
    desktop.run("network select nodeList=\"who:chosen\"");
    desktop.run("influence simulate subsidize=selected");
    desktop.run("influence simulate subsidize=none");
    for (int round = 0; round < 2; round++) {
      desktop.open(desktop.save("twins.cys"));
    }
    assertThat(outOfDate(desktop)).containsExactly("false", "false");
    desktop.run("influence show run run=1");
    desktop.run("node set attribute nodeList=\"who:chosen\" columnList=name valueList=E");
    assertThat(desktop.column("Influence::role")).containsEntry("E", "seed");
  }

  @Test
  void twoNetworksOfOneCollectionKeepSeparateResults(Desktop desktop) {
    desktop.load("whole.sif", MainJobIT.TIES);
    desktop.run("network create source=whole.sif networkName=part nodeList=\"A,B,C\"");
    desktop.run("influence set subsidy network=whole.sif subsidize=A simulate=true");
    desktop.run("influence set subsidy network=part subsidize=B simulate=true");
    desktop.open(desktop.save("two.cys"));
    desktop.run("network set current network=whole.sif");
    assertThat(desktop.column("Influence::seed")).contains(entry("A", "true"), entry("B", "false"));
    assertThat(outOfDate(desktop)).containsExactly("false");
    desktop.run("network set current network=part");
    assertThat(desktop.column("Influence::seed"))
        .containsOnly(entry("A", "false"), entry("B", "true"), entry("C", "false"));
    assertThat(outOfDate(desktop)).containsExactly("false");
  }

  @Test
  void aNetworkWithNoViewWorks(Desktop desktop) {
    desktop.load("blind.sif", MainJobIT.STAR);
    desktop.run("view destroy");
    desktop.run("network set current network=blind.sif");
    assertThat(desktop.probe("view", "NODE_SHAPE")).isEmpty();
    desktop.run("influence simulate subsidize=H");
    assertThat(desktop.run("influence show step step=1").get("green")).hasSize(5);
    assertThat(desktop.column("Influence::role")).containsEntry("L1", "lasting adopter");
  }

  @Test
  void cancelAndStopKeepTheBestPlanSoFar(Desktop desktop) {
    Desktop.Pending search = startLongSearch(desktop);
    desktop.probe("cancel", "");
    JsonNode cancelled = search.result();
    assertThat(cancelled.get("ending").asText()).isEqualTo("cancelled");
    assertThat(cancelled.get("status").asText()).isEqualTo("feasible");
    assertThat(cancelled.get("convertsEveryone").asBoolean()).isTrue();
    assertThat(desktop.column("Influence::seed").values())
        .filteredOn("true"::equals)
        .hasSize(cancelled.get("seeds").size());

    search = desktop.start("influence optimize");
    awaitSearch(desktop);
    assertThat(desktop.refuse("influence optimize")).contains("already running");
    desktop.run("influence stop");
    assertThat(search.result().get("ending").asText()).isEqualTo("cancelled");
  }

  @Test
  void deletingTheNetworkEndsItsSearch(Desktop desktop) {
    Desktop.Pending search = startLongSearch(desktop);
    desktop.run("network destroy network=hard.sif");
    assertThat(search.refusal()).contains("deleted");
    desktop.await(
        () -> desktop.probe("threads", "").stream().allMatch(name -> name.contains("panel")));
  }

  @Test
  void stoppingTheAppLeavesNothingBehindAndLosesNothing(Desktop desktop) {
    desktop.load("kept.sif", MainJobIT.STAR);
    desktop.run("influence simulate subsidize=H duration=1");
    JsonNode runs = desktop.run("influence list runs");
    Desktop.Pending search = startLongSearch(desktop);
    desktop.probe("stop", "");
    try {
      assertThat(search.refusal()).contains("stopped");
      desktop.await(() -> desktop.probe("services", "").isEmpty());
      desktop.await(() -> desktop.probe("threads", "").isEmpty());

      desktop.open(desktop.save("without.cys"));
      desktop.run("network set current network=kept.sif");
      assertThat(desktop.probe("view", "NODE_SHAPE")).contains("H\tDiamond", "L1\tHexagon");
      desktop.save("without.cys");
    } finally {
      desktop.probe("start", "");
    }
    desktop.open(desktop.file("without.cys"));
    assertThat(desktop.run("influence list runs network=kept.sif")).isEqualTo(runs);
  }

  @Test
  void damagedStateIsReportedAndKept(Desktop desktop) throws IOException {
    assertReportedAndKept(desktop, "\"\"runs\"\":[", "\"\"runs\"\":[[[", "damaged");
  }

  @Test
  void newerStateIsReportedAndKept(Desktop desktop) throws IOException {
    assertReportedAndKept(
        desktop, "\"\"formatVersion\"\":2", "\"\"formatVersion\"\":3", "newer version");
  }

  private static void assertReportedAndKept(
      Desktop desktop, String good, String bad, String message) throws IOException {
    desktop.load("state.sif", MainJobIT.STAR);
    desktop.run("influence simulate subsidize=H");
    Path session = desktop.save("state.cys");
    assertThat(rewriteTables(session, good, bad)).isEqualTo(1);
    desktop.open(session);

    JsonNode listed = desktop.run("influence list runs");
    assertThat(listed.get("notes").toString()).contains(message);
    assertThat(listed.get("runs")).isEmpty();
    assertThat(desktop.column("Influence::role")).containsEntry("H", "seed");

    desktop.run("influence simulate subsidize=L1");
    Path again = desktop.save("again.cys");
    assertThat(rewriteTables(again, bad, bad)).isEqualTo(1);
    desktop.open(again);
    assertThat(desktop.run("influence list runs").at("/runs/0/seeds/0").asText()).isEqualTo("L1");
  }

  /** Replaces text in a session's tables, and returns in how many it stood. */
  private static int rewriteTables(Path session, String from, String to) throws IOException {
    int found = 0;
    try (FileSystem zip = FileSystems.newFileSystem(session);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path table : files.filter(file -> file.toString().endsWith(".cytable")).toList()) {
        String text = Files.readString(table);
        if (text.contains(from)) {
          Files.writeString(table, text.replace(from, to));
          found++;
        }
      }
    }
    return found;
  }

  /** A random network of 300 people is far beyond proof. */
  private static Desktop.Pending startLongSearch(Desktop desktop) {
    Random random = new Random(1);
    desktop.load(
        "hard.sif",
        Stream.generate(() -> "p" + random.nextInt(300) + " p" + random.nextInt(300))
            .limit(1500)
            .toArray(String[]::new));
    desktop.run("influence configure timeLimit=600");
    Desktop.Pending search = desktop.task("optimize");
    awaitSearch(desktop);
    return search;
  }

  private static void awaitSearch(Desktop desktop) {
    desktop.await(() -> desktop.run("influence list runs").get("searching").asBoolean());
  }
}
