package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandsTest {
  @TempDir Path folder;
  private Path class1;

  @BeforeEach
  void generateClass1() {
    class1 = folder.resolve("class1.graphml");
    JsonNode made =
        Shell.run("generate", "class1", "--size", 3, "--output", class1, "--json").json();
    assertThat(made.get("nodes").asInt()).isEqualTo(7);
  }

  @Test
  void membershipNamesTheTriangleAndWritesItsFiles() {
    Path people = folder.resolve("people.csv");
    Path chart = folder.resolve("chart.svg");

    JsonNode answer =
        Shell.run("study", "membership", class1, "--people", people, "--chart", chart, "--json")
            .json();

    assertThat(answer.at("/membership/p3").asText()).isEqualTo("some");
    assertThat(answer.at("/membership/p4").asText()).isEqualTo("none");
    assertThat(answer.get("plans")).hasSize(3);
    assertThat(people).content().startsWith("name,membership\np1,some\n");
    assertThat(chart).content().contains("Some plans (3)");
  }

  @Test
  void theBudgetCurveIsPrintedAndWrittenAsATable() {
    Path table = folder.resolve("curve.csv");

    Shell shell = Shell.run("study", "budget-curve", class1, "--lock-out", "p1,p2", "--csv", table);

    assertThat(shell.out())
        .containsPattern("Budget +Adopters +Status")
        .containsPattern("1 +7 +optimal");
    assertThat(table).content().contains("1,7,optimal,0,7,7,true,1,1,p3");
  }

  @Test
  void mistakesAreRefusedBeforeAnythingIsWritten() {
    Path table = folder.resolve("table.csv");

    Shell image = Shell.run("study", "targeting", class1, "--csv", table, "--chart", "chart.gif");
    Shell overInput = Shell.run("report", class1, "--output", class1);

    assertThat(image.exit()).isEqualTo(2);
    assertThat(image.err()).contains(".svg or .png");
    assertThat(table).doesNotExist();
    assertThat(overInput.err()).contains("never overwritten");
    assertThat(Shell.run("study", "curve", class1).err()).contains("budget-curve");
  }

  @Test
  void theReportTakesTheUsersSeedsAndEveryStudy() {
    Path page = folder.resolve("report.html");

    JsonNode answer =
        Shell.run(
                "report",
                class1,
                "--subsidize",
                "p5",
                "--study",
                "all",
                "--draws",
                20,
                "--output",
                page,
                "--json")
            .json();

    assertThat(answer.get("longTermAdoption").asInt()).isEqualTo(2);
    assertThat(answer.get("studies")).hasSize(5);
    assertThat(page).content().contains("Your subsidy", "The seeds were given", "study robustness");
  }

  @Test
  void separateClustersNeedTheirOwnThresholdsWorthOfSeeds() {
    JsonNode answer = Shell.run("paper", "--p", 0, "--output", folder, "--json").json();

    assertThat(answer.get("complete").asBoolean()).isTrue();
    assertThat(answer.get("points"))
        .hasSize(108)
        .allSatisfy(
            point ->
                assertThat(point.get("seedCount").asDouble())
                    .isEqualTo(5 * Math.ceil(5 * point.get("alpha").asDouble() - 1e-9)));
    assertThat(folder.resolve("paper-seeds-needed.svg")).content().contains("C 1, L 1");
    assertThat(folder.resolve("paper-targeting.png")).isNotEmptyFile();
  }
}
