package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two triangles, ABC in the north and DEF in the south, with a tie from C to D. */
class FieldOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("ties.csv"), "source,target\nA,B\nB,C\nA,C\nC,D\nD,E\nE,F\nD,F\n");
    Files.writeString(
        folder.resolve("people.csv"),
        """
        name,side,early,lo,hi,gappy,spelt
        A,north,yes,0.1,0.3,x,n
        B,north,no,0.1,0.3,x,N
        C,north,no,0.1,0.3,,s
        D,south,no,2,2,x,s
        E,south,no,,,x,s
        F,south,no,0.1,0.3,x,s
        """);
    Files.writeString(
        folder.resolve("worlds.csv"),
        "name,w1,alpha\nA,.3,.3\nB,.3,.3\nC,.3,.3\nD,.3,2\nE,.3,.3\nF,.3,.3\n");
    Files.writeString(
        folder.resolve("gap.csv"),
        "name,w1,w2\nA,.3,.3\nB,.3,\nC,.3,.3\nD,.3,.3\nE,.3,.3\nF,.3,.3\n");
    Files.writeString(
        folder.resolve("stranger.csv"), "name,w1\nA,.3\nB,.3\nC,.3\nD,.3\nE,.3\nF,.3\nZ,.3\n");
  }

  private Shell run(String words) {
    return Shell.run(
        Stream.of((words + " ties.csv --nodes people.csv").split(" "))
            .map(
                word ->
                    word.contains(".csv") || word.endsWith(".html") ? folder.resolve(word) : word)
            .toArray());
  }

  @Test
  void givenWorldsAreExactAndLeaveTheRecordedThresholdsAlone() {
    JsonNode json = run("simulate --json --subsidize A --worlds worlds.csv").json();
    assertThat(json.get("status").asText()).isEqualTo("exact");
    assertThat(json.get("expectedAdoption").asDouble()).isEqualTo(4.5);
    assertThat(json.at("/chanceOfLasting/E").asDouble()).isEqualTo(0.5);
    assertThat(json.get("chance").asDouble()).isEqualTo(0.5);
    assertThat(json.get("longTermAdoption").asDouble()).isEqualTo(3);
  }

  @Test
  void aSampledPlanClaimsNoProof() {
    JsonNode json =
        run("optimize --json --budget 1 --alpha-sd 0.1 --draws 1000 --work-limit 2000000").json();
    assertThat(json.get("status").asText()).isEqualTo("sampled");
    assertThat(json.has("bound")).isFalse();
    assertThat(json.get("summary").asText()).contains("1,000 fresh").doesNotContain("optimal");
    assertThat(json.at("/highestDegree/expectedAdoption").asDouble()).isPositive();
    assertThat(json.at("/settings/alphaSd").asDouble()).isEqualTo(0.1);
  }

  @Test
  void aRangeMayBeIntransigentOrLeftOut() {
    JsonNode json = run("simulate --json --subsidize A,E --alpha-range lo,hi --draws 64").json();
    assertThat(json.get("expectedAdoption").asDouble()).isEqualTo(5);
    assertThat(json.at("/chanceOfLasting/D").asDouble()).isZero();
  }

  @Test
  void refusalCostsItsShareOfTheWorlds() {
    JsonNode json = run("simulate --json --subsidize A --refusal 25%").json();
    assertThat(json.get("expectedAdoption").asDouble()).isCloseTo(0.75 * 3, within(0.05));
  }

  @Test
  void anOrdinaryPlanSaysWhatItKeepsIfThresholdsAreOff() {
    assertThat(run("optimize").out()).contains("off by about 0.1", "add --alpha-sd 0.1");
    assertThat(run("optimize --json").json().at("/ifThresholdsAreOff/expectedAdoption").asDouble())
        .isStrictlyBetween(0.0, 6.0);
  }

  @Test
  void whatTheSeedsAddIsToldFromWhatWouldHappenAnyway() {
    JsonNode json =
        run("optimize --json --adopters-column early --group-column side --budget-per-group 1")
            .json();
    assertThat(json.get("withoutSeeds").asDouble()).isEqualTo(3);
    assertThat(json.get("addedBySeeds").asDouble()).isEqualTo(3);
    assertThat(json.get("broughtAlong").asDouble()).isEqualTo(2);
    assertThat(json.get("groups"))
        .extracting(
            group -> group.get("group").asText() + group.get("seeds").size() + group.get("people"))
        .containsExactly("north03", "south13");
  }

  @Test
  void theSeedListSaysWhatARefusalLosesAndWhoCanStandIn() {
    assertThat(run("simulate --subsidize E,A --group-column side --seed-list seeds.csv").exit())
        .isZero();
    assertThat(folder.resolve("seeds.csv"))
        .content()
        .matches(
            "group,name,cost,adopters lost if they refuse,substitute,.*\nnorth,A,1,3,[BC],1,3\nsouth,E,1,3,[DF],1,3\n");
  }

  @Test
  void reversalIsSetBesideItsAbsence() {
    assertThat(run("simulate --subsidize A --alpha 0.9").out())
        .contains("If nobody ever went back, the same seeds would convert 1 in place of 0");
    assertThat(
            run("simulate --json --subsidize A --alpha 0.9 --irreversible")
                .json()
                .get("ifReversible")
                .asDouble())
        .isZero();
    assertThat(run("simulate --subsidize A --horizon 1").out())
        .contains("through step 1 converts 2 of 6 people (33.3%) at step 1");
  }

  @Test
  void theReportSaysHowTheWorldsCameAbout() throws IOException {
    assertThat(
            run("report --output r.html --reach 0.5 --alpha-sd 0.1 --refusal 0.05 --irreversible --group-column side --draws 500 --work-limit 2000000")
                .exit())
        .isZero();
    assertThat(folder.resolve("r.html"))
        .content()
        .contains(
            "standard deviation 0.1",
            "probability 0.05",
            "adoption was irreversible",
            "500 versions",
            "at least 50% of all people",
            "north");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--alpha-sd -0.1 | standard deviation",
        "--alpha-sd 10 | Give it as a share",
        "--alpha-range 0.7,0.3 | lower end first",
        "--alpha-range 0.7 | two ends",
        "--alpha-range hi,lo | \"A\" runs from \"0.3\" in the column \"hi\"",
        "--alpha-range 0,hi | \"E\"",
        "--alpha-range lo,top | no node column \"top\"",
        "--refusal 1.5 | from 0 to 1",
        "--worlds gap.csv | \"B\" in the column",
        "--worlds stranger.csv | nobody called \"Z\"",
        "--alpha-sd 0.1 --alpha-range 0,1 | not both",
        "--budget 1 --reach 0.5 | not both",
        "--budget 1 --alpha-sd 0.1 --confidence 0.5 | confidence",
        "--reach 80 | at most 1",
        "--horizon 3 | budget",
        "--budget-per-group 1 | needs groups",
        "--group-column gappy | group of \"C\" in the column \"gappy\"",
        "--group-column spelt | Spell them alike",
        "--adopters-column side | \"A\" in the column \"side\"",
        "--adopters-column early --lock-in A | \"A\" is locked in as a seed, but has adopted already by the column \"early\"",
        "--alpha-sd 0.1 --method time-indexed | default method"
      })
  void badInputNamesThePlace(String options, String named) {
    Shell shell = run("optimize " + options);
    assertThat(shell.exit()).as(shell.out()).isEqualTo(2);
    assertThat(shell.err()).contains(named);
  }
}
