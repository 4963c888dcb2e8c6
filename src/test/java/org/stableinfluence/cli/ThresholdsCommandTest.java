package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThresholdsCommandTest {
  @TempDir Path folder;
  private Path ties;
  private Path ranges;

  @BeforeEach
  void writeFiles() throws IOException {
    ties = Files.writeString(folder.resolve("ties.csv"), "from,to\nB,A\nC,B\nC,D\nD,C\nE,A\n");
    ranges = folder.resolve("ranges.csv");
    Files.writeString(
        folder.resolve("people.csv"),
        "name,toa,cost,low\nA,1,2,x\nB,2,2,x\nC,3,2,x\nD,99,2,x\nE,99,2,x\n");
  }

  private Shell thresholds(Object... more) {
    Object[] always = {
      "thresholds",
      ties,
      "--nodes",
      folder.resolve("people.csv"),
      "--direction",
      "reverse",
      "--time-column",
      "toa",
      "--csv",
      ranges
    };
    return Shell.run(Stream.concat(Stream.of(always), Stream.of(more)).toArray());
  }

  @Test
  void aQueryNamesTheFlagAndWritesNothing() {
    Shell asked = thresholds();
    assertThat(asked.exit()).isEqualTo(2);
    assertThat(asked.err()).contains("\"D\"", "\"toa\"", "give --never 99.");
    assertThat(ranges).doesNotExist();
  }

  @Test
  void theNextCommandPlansOverTheRangesWithThePeoplesOtherColumns() throws IOException {
    Path chart = folder.resolve("fit.svg");
    JsonNode estimate = thresholds("--never", 99, "--chart", chart, "--json").json();
    assertThat(estimate.at("/estimates/C").toString())
        .isEqualTo("{\"exposure\":0.5,\"low\":0.0,\"high\":0.5,\"evidence\":\"on-time\"}");
    assertThat(Files.readString(chart)).contains("Observed", "Intransigent");

    String next = estimate.get("next").asText().replace("\"", "") + " --budget 2 --json";
    JsonNode plan = Shell.run(Arrays.stream(next.split(" ")).skip(1).toArray()).json();
    assertThat(plan.get("status").asText()).isEqualTo("sampled");
    assertThat(plan.get("cost").asInt()).isEqualTo(2);
    assertThat(plan.at("/settings/direction").asText()).isEqualTo("reverse");
  }

  @Test
  void theReportSaysWhereTheRangesCameFromUntilTheyAreEdited() throws IOException {
    assertThat(thresholds("--never", 99).exit()).isZero();
    assertThat(report()).containsOnlyOnce("with a lag of 1").contains("Valente, T. W. (1995)");
    Files.writeString(ranges, Files.readString(ranges).replace("C,0.5,0,0.5", "C,0.5,0,0.6"));
    assertThat(report()).doesNotContain("lag of", "Valente");
  }

  private String report() throws IOException {
    Path page = folder.resolve("report.html");
    Shell.run(
            "report",
            ties,
            "--nodes",
            ranges,
            "--alpha-range",
            "low,high",
            "--subsidize",
            "A",
            "--output",
            page,
            "--json")
        .json();
    return Files.readString(page);
  }
}
