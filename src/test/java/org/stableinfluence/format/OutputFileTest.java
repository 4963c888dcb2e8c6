package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.model.BadInputException;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void replacesAFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old and longer");
    OutputFile.at(file, List.of()).write(out -> out.write("né"));
    assertThat(Files.readString(file)).isEqualTo("né");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    OutputFile.Text failing =
        out -> {
          out.write("x".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.at(file, List.of()).write(failing))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("out.csv", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void neverOverwritesAnInputUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("ties.csv"), "A,B");
    Path link = Files.createLink(folder.resolve("link.csv"), input);
    for (Path name : List.of(input, folder.resolve("./ties.csv"), link)) {
      assertThatThrownBy(() -> OutputFile.at(name, List.of(input))).hasMessageContaining("input");
    }
  }

  @Test
  void aWrongPlaceIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> OutputFile.at(folder, List.of())).hasMessageContaining("folder");
    assertThatThrownBy(() -> OutputFile.at(folder.resolve("none/out.csv"), List.of()))
        .hasMessageContaining("does not exist");
  }
}
