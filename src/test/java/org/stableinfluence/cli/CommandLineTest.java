package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.format.ReadOptionList;
import org.stableinfluence.option.Settings;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptionList;

class CommandLineTest {
  private static final Path KARATE = Path.of("../sample-sessions/networks/karate.edges");

  @TempDir Path folder;
  private Path star;

  @BeforeEach
  void writeStar() throws IOException {
    star = file("star.csv", "source,target,hours\nH,A,1\nH,B,1\nH,C,1\nH,D,5\n");
  }

  @Test
  void everyOptionIsAFlag() {
    assertThat(Shell.run("optimize", "--help").out())
        .contains(
            Settings.join(Settings.ALL, ReadOptionList.ALL.list()).stream()
                .map(option -> option.flag())
                .toList());
    for (StudyKind kind : StudyKind.values()) {
      StudyOptionList.of(kind)
          .list()
          .forEach(
              option -> assertThat(Shell.run("study", "--help").out()).contains(option.flag()));
    }
  }

  @Test
  void theKarateClubNeedsThreeSeeds() {
    JsonNode answer = Shell.run("optimize", KARATE, "--json").json();
    assertThat(answer.get("formatVersion").asInt()).isEqualTo(1);
    assertThat(answer.get("nodes").asInt()).isEqualTo(34);
    assertThat(answer.get("ties").asInt()).isEqualTo(78);
    assertThat(answer.get("seeds")).hasSize(3).allMatch(JsonNode::isTextual);
    assertThat(answer.get("bound").asDouble()).isEqualTo(3);
    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.get("longTermAdoption").asDouble()).isEqualTo(34);
    assertThat(answer.get("solveSeconds").isNumber()).isTrue();
  }

  @Test
  void theRecordedSettingsRepeatARun() {
    JsonNode first =
        Shell.run("optimize", KARATE, "--budget", 2, "--random-seed", 7, "--json").json();
    JsonNode settings = first.get("settings");
    JsonNode second =
        Shell.run(
                "optimize",
                settings.get("network").asText(),
                "--budget=" + settings.get("budget"),
                "--random-seed=" + settings.get("randomSeed"),
                "--work-limit=" + settings.get("workLimit"),
                "--json")
            .json();
    assertThat(second.get("seeds")).isEqualTo(first.get("seeds"));
    assertThat(second.get("bound")).isEqualTo(first.get("bound"));
  }

  @Test
  void describeCountsThoseWhoCannotBeConverted() throws IOException {
    Path nodes = file("nodes.csv", "name,alpha\nH,0.5\nA,1.5\nB,0.5\nC,0.5\nD,0.5\nZ,0.5\n");
    JsonNode answer = Shell.run("describe", star, "--nodes", nodes, "--json").json();
    assertThat(answer.get("convertible").asInt()).isEqualTo(4);
    assertThat(answer.get("unconvertible"))
        .hasToString("{\"explicit\":1,\"noInfluencers\":1,\"implicit\":0}");
    assertThat(answer.get("notes")).isNotEmpty();
  }

  @Test
  void simulateGivesTheCurveAndTheReasons() {
    JsonNode answer =
        Shell.run("simulate", star, "--subsidize=H", "--duration=1", "--explain=A", "--json")
            .json();
    assertThat(answer.get("longTermAdoption").asDouble()).isEqualTo(2.5);
    assertThat(answer.get("period").asInt()).isEqualTo(2);
    assertThat(answer.get("adoptersPerStep")).hasToString("[1,4]");
    assertThat(answer.at("/explanations/A").asText()).contains("Alternates");
    assertThat(Shell.run("simulate", KARATE, "--subsidize=1,2", "--holdouts").out())
        .contains("Seeds: 1, 2", "  5, 6, 7, 11, 17");
  }

  @Test
  void weightsAndDirectionReachTheModel() {
    assertThat(adoption("--subsidize=D")).isZero();
    assertThat(adoption("--subsidize=D", "--weight=hours")).isEqualTo(5);
    assertThat(Shell.run("simulate", star, "--subsidize=A,B", "--direction=reverse").out())
        .contains("step: 2 3 3 1 0");
  }

  @Test
  void seedsComeFromTheSubsidyColumnOrByNameWithCommas() throws IOException {
    Path ties = file("ties.csv", "source,target\n\"Ames, J\",B\n@home,D\n");
    assertThat(
            Shell.run("simulate", ties, "--subsidize", "Ames, J", "--subsidize", "@home, D").out())
        .contains("Seeds: @home, \"Ames, J\", D");
    Path nodes = file("nodes.csv", "name,subsidy\nH,yes\nA,no\nB,no\nC,no\nD,no\n");
    assertThat(adoption("--nodes=" + nodes)).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "time-indexed"})
  void locksAreKept(String method) {
    JsonNode answer =
        Shell.run("optimize", star, "--lock-in=A", "--lock-out=H,B,C", "--method", method, "--json")
            .json();
    assertThat(answer.get("seeds")).hasToString("[\"A\",\"D\"]");
    assertThat(answer.at("/settings/method").asText()).isEqualTo(method);
  }

  @Test
  void filesAreWrittenAndReadBack() throws IOException {
    Path csv = folder.resolve("people.csv");
    Path graphml = folder.resolve("net.graphml");
    Path lp = folder.resolve("program.lp");
    Shell.run(
            "optimize",
            star,
            "--alpha=3/4",
            "--csv",
            csv,
            "--graphml",
            graphml,
            "--export",
            lp,
            "--json")
        .json();
    assertThat(Files.readAllLines(csv))
        .startsWith(
            "name,alpha,cost,eligible,seed,role,threshold,first adoption step,long-term adoption",
            "H,0.75,1,true,true,seed,3,0,1",
            "A,0.75,1,true,false,lasting adopter,1,1,1");
    assertThat(lp).content().contains("tempMCC", "3 x_1_0 - 3 y_1_H <= 0");
    assertThat(graphml).content().contains("Influence::role");
    assertThat(Shell.run("simulate", graphml, "--subsidize=A,B", "--explain=H").out())
        .contains("2 of 4 contacts green; needs 3");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    String before = Files.readString(star);
    assertThat(Shell.run("optimize", star, "--csv", star).exit()).isEqualTo(2);
    assertThat(star).hasContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "describe --alpha -1 | alpha",
        "describe --alpha half | alpha",
        "describe --alpha 100% --threshold-unit count | a share",
        "describe --weight years | years",
        "describe --direction up | ignore, forward, reverse",
        "describe --nodes missing.csv | missing.csv",
        "simulate --subsidize A,Q | \"Q\"",
        "simulate --subsidize h | Did you mean \"H\"",
        "simulate --duration 0 | duration",
        "simulate --duration 1.5 | --duration",
        "simulate --csv same --graphml same | same file",
        "optimize --budget -1 | budget",
        "optimize --budget 5% | percentage",
        "optimize --budget 1 --deadline 2 | not both",
        "optimize --work-limit 10.000 | whole number",
        "optimize --time-limit 0 | time limit",
        "optimize --lock-in A --lock-out A | \"A\"",
        "optimize --export program.txt | .lp or .mps",
        "optimize --method time-indexed --direction forward --duration 2 | directed ties",
        "optimize --bugdet 2 | --budget",
        "optimise | optimize"
      })
  void badInputIsNamedAndExitsWith2(String command, String named) {
    Shell shell =
        Shell.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(star)).toArray());
    assertThat(shell.exit()).isEqualTo(2);
    assertThat(shell.out()).isEmpty();
    assertThat(shell.err()).contains(named).doesNotContain("Exception");
  }

  @Test
  void aDeadlineOutOfReachExitsWith3() {
    Shell shell = Shell.run("optimize", star, "--deadline=0", "--lock-out=A", "--json");
    assertThat(shell.exit()).isEqualTo(3);
    assertThat(shell.out()).isEmpty();
    assertThat(shell.err()).contains("until step 1");
  }

  @Test
  void helpNamesTheCommandsAndOptions() {
    assertThat(Shell.run("--help").out()).contains("describe", "simulate", "optimize");
    assertThat(Shell.run("optimize", "--help").out()).contains("--time-limit", "50%");
    assertThat(Shell.run("--version").out()).startsWith("Stable Influence");
    assertThat(Shell.run().exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) {
    Object[] command = {
      "optimize", star, "--direction=IGNORE", "--duration=1", "--budget=1.5", "--explain=H"
    };
    Shell expected = Shell.run(command);
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(Shell.run(command)).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(expected.out()).contains("2.5 of 5 people");
  }

  private double adoption(String... options) {
    Object[] words =
        Stream.concat(Stream.of("simulate", star, "--json"), Stream.of(options)).toArray();
    return Shell.run(words).json().get("longTermAdoption").asDouble();
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }
}
