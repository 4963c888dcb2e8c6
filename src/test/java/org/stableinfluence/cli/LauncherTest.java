package org.stableinfluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a mock project, with scripts in place of Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is a bash script")
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void mockProject() throws IOException {
    project = folder.resolve("a clone");
    for (String module : new String[] {".", "src", "osgi-bundle/app"}) {
      write(project.resolve(module).resolve("pom.xml"), "");
    }
    write(project.resolve("src/main/Engine.java"), "");
    write(project.resolve("osgi-bundle/app/src/main/App.java"), "");
    write(project.resolve("stable-influence"), Files.readString(Path.of("../stable-influence")));
    write(folder.resolve("bin/java"), "#!/bin/sh\nfor last; do :; done\necho \"ran with $last\"\n");
    write(
        folder.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo building | tee -a builds
        sleep 0.2
        mkdir -p osgi-bundle/app/target
        touch osgi-bundle/app/target/stable-influence.jar
        ! test -s src/main/Engine.java
        """);
  }

  @Test
  void buildsOnceForRunsAtTheSameTimeAndAgainWhenStale() throws Exception {
    for (Process process : new Process[] {launch(), launch()}) {
      assertThat(process.inputReader().lines()).containsExactly("ran with two words");
    }
    assertThat(launch().waitFor()).isZero();
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(1);

    Files.setLastModifiedTime(
        project.resolve("src/main/Engine.java"), FileTime.from(Instant.now()));
    assertThat(launch().waitFor()).isZero();
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(2);
  }

  @Test
  void theLockOfABuildThatWasKilledIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    write(project.resolve("target/launcher/lock"), dead.pid() + "\n");
    assertThat(launch().inputReader().lines()).containsExactly("ran with two words");
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    write(project.resolve("src/main/Engine.java"), "broken");
    for (int attempt = 0; attempt < 2; attempt++) {
      Process process = launch();
      assertThat(process.waitFor()).isEqualTo(1);
      assertThat(process.inputReader().lines()).isEmpty();
      assertThat(process.errorReader().lines()).anyMatch(line -> line.contains("build failed"));
    }
  }

  private Process launch() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(project.resolve("stable-influence").toString(), "two words");
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.directory(folder.toFile()).start();
  }

  private static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, content).toFile().setExecutable(true)).isTrue();
  }
}
