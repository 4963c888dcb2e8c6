package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * With {@code -Dsamples.rewrite=true}, the sessions that the script makes replace those shipped.
 */
@DesktopTest
class SampleSessionsIT {
  private static final Path SHIPPED = Path.of("../../sample-sessions").toAbsolutePath().normalize();

  @Test
  void theScriptMakesSessionsLikeThoseShipped(Desktop desktop) throws IOException {
    Path folder = Files.createDirectories(desktop.file("samples"));
    for (String line : Files.readAllLines(SHIPPED.resolve("make-sessions.txt"))) {
      if (!line.isBlank()) {
        desktop.run(
            line.replace("FOLDER", folder.toString())
                .replace("NETWORKS", SHIPPED.resolve("networks").toString()));
      }
    }
    try (Stream<Path> made = Files.list(folder)) {
      List<Path> sessions = made.toList();
      assertThat(sessions).hasSize(6);
      for (Path session : sessions) {
        Path shipped = SHIPPED.resolve(session.getFileName());
        if (Boolean.getBoolean("samples.rewrite")) {
          Files.write(shipped, Files.readAllBytes(session));
        }
        assertThat(results(desktop, shipped)).isEqualTo(results(desktop, session));
      }
    }
  }

  /** Checks that the session opens with its results showing, and returns what they say. */
  private static List<String> results(Desktop desktop, Path session) {
    desktop.open(session);
    JsonNode runs = desktop.run("influence list runs");
    assertThat(runs.get("notes")).isEmpty();
    assertThat(runs.findValuesAsText("outOfDate")).containsOnly("false");
    assertThat(runs.findValuesAsText("status")).doesNotContain("feasible");
    assertThat(desktop.probe("view", "NODE_SHAPE")).anyMatch(line -> line.endsWith("Diamond"));
    return Stream.of("name", "nodes", "ties", "longTermAdoption")
        .flatMap(key -> runs.findValuesAsText(key).stream())
        .toList();
  }
}
