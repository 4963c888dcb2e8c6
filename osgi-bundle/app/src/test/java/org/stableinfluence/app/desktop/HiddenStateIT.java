package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@DesktopTest
class HiddenStateIT {
  private static final String[] BARBELL = {"A B", "B C", "A C", "C D", "D E", "E F", "D F"};

  @Test
  void aSubnetworkAndACopyInheritTheSettingsButNotTheResults(Desktop desktop) {
    desktop.load("barbell.sif", BARBELL);
    desktop.run("influence configure alpha=0.3 duration=2");
    desktop.run("influence optimize");

    for (String command :
        List.of(
            "network create source=barbell.sif nodeList=\"A,B,C\" networkName=part",
            "network clone network=barbell.sif")) {
      desktop.run(command);
      desktop.run(
          "network set current network=%s", command.endsWith("part") ? "part" : "barbell.sif_1");
      assertThat(desktop.run("influence configure").get("settings").toString())
          .contains("\"alpha\":0.3", "\"duration\":2");
      assertThat(desktop.column("Influence::role")).isNull();
    }
    desktop.run("network set current network=barbell.sif");
    assertThat(desktop.column("Influence::role")).containsValue("seed");
  }

  @Test
  void aCollapsedGroupIsRefusedAndItsMembersStayInTheirRuns(Desktop desktop) {
    desktop.load("barbell.sif", BARBELL);
    JsonNode before = desktop.run("influence optimize");
    Map<String, String> roles = desktop.column("Influence::role");
    desktop.run("group create groupName=north nodeList=\"A,B,C\"");
    desktop.run("group collapse groupList=all");
    assertThat(desktop.refuse("influence optimize")).contains("collapsed", "3 people");

    desktop.open(desktop.save("collapsed.cys"));
    desktop.run("group expand groupList=all");

    assertThat(desktop.run("influence list runs").at("/runs/0/outOfDate").asBoolean(true))
        .isFalse();
    assertThat(desktop.run("influence optimize").get("nodes")).isEqualTo(before.get("nodes"));
    desktop.run("influence show run run=1");
    assertThat(desktop.column("Influence::role")).containsAllEntriesOf(roles);
  }

  @Test
  void theMenusSubsidizeContinuesThePlanOnShow(Desktop desktop) {
    desktop.load("path.sif", "A B", "B C", "C D", "X Y");
    desktop.run("influence optimize budget=1");
    desktop.run("influence configure duration=1");
    desktop.run("network select nodeList=X");

    desktop.menu("Subsidize Selected Nodes").result();

    assertThat(desktop.run("influence show run").get("longTermAdoption").asDouble()).isEqualTo(6);
  }

  @Test
  void aStudyIsSavedAndGoesOutOfDate(Desktop desktop) {
    desktop.load("barbell.sif", BARBELL);
    JsonNode curve = desktop.run("influence study budget-curve");

    desktop.open(desktop.save("study.cys"));

    JsonNode again = desktop.run("influence show study");
    assertThat(again.get("points")).isEqualTo(curve.get("points"));
    assertThat(again.get("outOfDate").asBoolean(true)).isFalse();
    desktop.run("influence configure alpha=0.9");
    assertThat(desktop.run("influence show study").get("outOfDate").asBoolean()).isTrue();
  }

  @Test
  void aRunOverWorldsIsSavedWithItsChances(Desktop desktop) {
    desktop.load("barbell.sif", BARBELL);
    JsonNode plan =
        desktop.run("influence optimize budget=2 alphaSd=0.1 refusal=0.1 workLimit=1000000");
    Map<String, String> chances = desktop.column("Influence::chance of lasting");

    desktop.open(desktop.save("worlds.cys"));

    assertThat(desktop.run("influence show run")).isEqualTo(plan);
    assertThat(desktop.column("Influence::chance of lasting")).hasSize(6).isEqualTo(chances);
    desktop.run("influence optimize");
    assertThat(desktop.column("Influence::chance of lasting")).isNull();
  }
}
