package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandsTest {
  @TempDir private Path folder;
  private Path ties;

  @BeforeEach
  void writeTies() throws IOException {
    ties =
        Files.writeString(
            folder.resolve("ties.csv"),
            "source,target\nHubert,Alma\nHubert,Spencer\nHubert,4711\nAlma,Spencer\n4711,Zoë\nZoë,alma\n");
  }

  private Shell run(String command, String flags) {
    Stream<String> words = Stream.of(flags.replace("@", folder + "/").split(" "));
    return Shell.run(Stream.concat(Stream.of(command, ties, "--quiet"), words).toArray());
  }

  @Test
  void aFigureHasTheWidthAndResolutionAskedFor() throws IOException {
    assertThat(run("optimize", "--figure @f.png --width 3in --resolution 200").exit()).isZero();
    assertThat(ImageIO.read(folder.resolve("f.png").toFile()).getWidth()).isEqualTo(600);
    assertThat(run("simulate", "--subsidize Hubert --figure @f.svg --colour-by step").exit())
        .isZero();
    assertThat(folder.resolve("f.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">Zoë</text>", ">Step of adoption</text>");
  }

  @Test
  void aRunOverWorldsIsColouredByChanceAndMarksThoseWhoHadAdopted() throws IOException {
    Files.writeString(folder.resolve("people.csv"), "name,user\nZoë,yes\nHubert,no\n");
    String flags = "--subsidize Hubert --alpha-sd 0.1 --nodes @people.csv --adopters-column user";
    Shell shell = run("simulate", flags + " --figure @f.svg");
    assertThat(shell.exit()).as(shell.err()).isZero();
    assertThat(folder.resolve("f.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">Chance of lasting<", ">seed (1)<", ">adopted already (1)<");
  }

  @ParameterizedTest
  @CsvSource({
    "--figure @f.pdf, .svg or .png",
    "--figure @f.svg --width 3, 40 to",
    "--figure @f.png --width 1000, pixels wide",
    "--figure @f.png --resolution 0, 50 to",
    "--figure @f.svg --colour-by chance, uncertain thresholds",
    "--names off, Add --figure"
  })
  void aMistakeIsFoundBeforeTheSearch(String flags, String remedy) {
    Shell shell = run("optimize", flags);
    assertThat(shell.err()).contains(remedy);
    assertThat(shell.out()).isEmpty();
    assertThat(folder.toFile().list()).containsExactly("ties.csv");
  }

  @Test
  void aReportWithholdsNamesEverywhere() throws IOException {
    String flags =
        "--output @r.html --study all --draws 20 --lock-in Hubert --lock-out 4711 --names ";
    assertThat(report(flags + "on")).contains("Hubert", "Alma", "4711", "Zoë");
    assertThat(report(flags + "off"))
        .doesNotContainIgnoringCase("Hubert", "Alma", ">4711<", "&#34;4711", "Zoë", ">Spencer<")
        .contains("Person 1", "Spencer and Howarth", "Names are withheld");
    assertThat(report(flags + "seeds")).contains("Hubert").doesNotContain(">4711<", "&#34;4711");
  }

  /** With its charts unpacked. */
  private String report(String flags) throws IOException {
    Shell shell = run("report", flags);
    assertThat(shell.exit()).as(shell.err()).isZero();
    return Pattern.compile("base64,([^\"]*)")
        .matcher(Files.readString(folder.resolve("r.html")))
        .replaceAll(
            chart ->
                new String(Base64.getDecoder().decode(chart.group(1)), StandardCharsets.UTF_8)
                    .replaceAll("<[^>]*>|[$\\\\]", " "));
  }
}
