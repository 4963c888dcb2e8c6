package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.format.Samples.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.model.BadInputException;

class LimitsTest {
  static Stream<String> pastALimit() {
    String endless = "x".repeat(Limits.LINE + 50_000);
    return Stream.of(
        "*Vertices 2000000000",
        "*Vertices 99999999999999999999999999",
        "dl n=2000000000¶data:",
        "dl n=2 nm=2000000¶data:",
        "A," + endless,
        "0,".repeat(Limits.COLUMNS + 1),
        "A," + "x".repeat(Limits.NAME + 1),
        "A,\"" + ("x".repeat(999) + "\n").repeat(Limits.LINE / 900),
        "graph [ " + "a [ ".repeat(Limits.NESTING),
        "graph [ a " + endless,
        "<graphml>" + "<a>".repeat(Limits.NESTING),
        "<graphml><graph><node id=\"" + endless,
        "<graphml><graph><node id=\"A\"><data key=\"k\">" + endless);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pastALimit")
  void refusesWhatIsPastALimit(String file) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM \"%s\">]><graphml><graph><node id=\"A\"><data key=\"name\">&e;</data></node></graph></graphml>",
        "<!DOCTYPE gexf [<!ENTITY e SYSTEM \"%s\">]><gexf><graph><nodes><node id=\"&e;\"/></nodes></graph></gexf>",
        "<!DOCTYPE gexf [<!ENTITY a \"%s\"><!ENTITY e \"&a;&a;\">]><gexf><graph><nodes><node id=\"&e;\"/></nodes></graph></gexf>"
      })
  void resolvesNoEntity(String template, @TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    assertThatThrownBy(() -> read(template.formatted(other.toUri())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("entities")
        .hasMessageNotContaining("private");
  }

  @Test
  void fetchesNoDtd(@TempDir Path folder) throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.dtd"), "not a DTD");
    String file =
        "<!DOCTYPE graphml SYSTEM \"%s\"><graphml><graph><node id=\"A\"/></graph></graphml>";
    assertThat(read(file.formatted(broken.toUri())).names()).containsExactly("A");
  }

  @Test
  void runningOutOfMemoryIsExplained() {
    InputStream tooMuch =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError();
          }
        };
    assertThatThrownBy(() -> NetworkFiles.content(tooMuch, "big.csv"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("big.csv", "-Xmx");
  }
}
