package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process of its own. */
@Timeout(120)
class ProcessTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It cannot send a signal")
  void aSignalPrintsTheBestPlanSoFar() throws Exception {
    Path csv = folder.resolve("people.csv");
    Process process =
        start(
            "-Xmx256m",
            "optimize",
            edges(45, 150),
            "--method=time-indexed",
            "--json",
            "--csv=" + csv);
    try {
      assertThat(process.errorReader().readLine()).startsWith("Best so far");
      // The signal to terminate takes the same path as Ctrl-C, which Java has no way to send.
      process.toHandle().destroy();
      JsonNode answer = finish(process).json();
      assertThat(answer.get("ending").asText()).isEqualTo("cancelled");
      assertThat(answer.get("status").asText()).isEqualTo("feasible");
      assertThat(answer.get("convertsEveryone").asBoolean()).isTrue();
      assertThat(csv).isNotEmptyFile();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void runningOutOfMemorySaysWhatToDo() throws Exception {
    Shell shell = finish(start("-Xmx12m", "describe", edges(1_000_000, 200_000)));
    assertThat(shell.exit()).isNotZero();
    assertThat(shell.err()).contains("memory", "-Xmx").doesNotContain("\tat ");
  }

  private String edges(int people, int count) throws IOException {
    Random random = new Random(1);
    List<String> lines =
        IntStream.range(0, count)
            .mapToObj(edge -> "p" + random.nextInt(people) + " p" + random.nextInt(people))
            .toList();
    return Files.write(folder.resolve("net.edges"), lines).toString();
  }

  private Process start(String heap, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, heap, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile()).start();
  }

  private Shell finish(Process process) throws IOException, InterruptedException {
    String err = String.join("\n", process.errorReader().lines().toList());
    return new Shell(process.waitFor(), Files.readString(folder.resolve("out")), err);
  }
}
