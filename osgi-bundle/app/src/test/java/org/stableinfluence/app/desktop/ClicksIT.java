package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each menu item and panel action in {@code clicks.txt}, clicked as a slow person would. */
@DesktopTest(newSession = false)
class ClicksIT {
  private static final Path INPUTS =
      Path.of("src/test/resources/org/stableinfluence/app/desktop/inputs");

  private final List<String> offered = new ArrayList<>();
  private Desktop desktop;
  private Path folder;

  static Stream<Click> lines() throws IOException {
    String only = System.getProperty("clicks", "");
    return Click.all().stream().filter(line -> line.toString().matches(".*(" + only + ").*"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lines")
  void click(Click line, Desktop given) throws IOException {
    desktop = given;
    folder = Files.createTempDirectory(desktop.file(""), "clicks");
    try (Stream<Path> inputs = Files.list(INPUTS)) {
      for (Path input : inputs.toList()) {
        Files.copy(input, folder.resolve(input.getFileName().toString()));
      }
    }
    desktop.click("Menu > Show Panel");
    line.before().forEach(this::take);
    desktop.awaitRest();
    assertThat(holds(line.result())).as("\"%s\" before any click", line.result()).isFalse();
    if (!line.confirm().isEmpty()) {
      List<Object> before = state();
      open(line);
      desktop.click(desktop.probe("read", "").contains("Close") ? "Close" : "Cancel");
      desktop.awaitRest();
      assertThat(state()).as("after cancelling").isEqualTo(before);
      open(line);
      line.confirm().forEach(this::take);
    } else {
      line.steps().forEach(this::take);
    }
    desktop.awaitOnScreen(line.result(), () -> holds(line.result()));
    desktop.awaitRest();
    offered.addAll(desktop.probe("actions", ""));
    assertThat(Click.untested(offered)).as("actions that need a line in clicks.txt").isEmpty();
  }

  private void open(Click line) {
    line.steps().forEach(this::take);
    desktop.awaitDialog();
    offered.addAll(desktop.probe("actions", ""));
  }

  private void take(String step) {
    if (step.startsWith("!")) {
      desktop.run(command(step));
    } else if (step.startsWith("shows ")) {
      desktop.awaitOnScreen(step, () -> holds(step));
    } else {
      desktop.click(step.replace("@", folder + "/"));
    }
  }

  private String command(String step) {
    String command = step.substring(1).replaceAll("@(\\S+)", "\"" + folder + "/$1\"");
    return command.matches("(network|node|edge|view|table) .*") ? command : "influence " + command;
  }

  private boolean holds(String result) {
    String[] parts = result.split(" ", 2);
    return switch (parts[0]) {
      case "not" -> !holds(parts[1]);
      case "shows" ->
          desktop.probe("read", "").stream()
              .anyMatch(text -> Hand.matches("*" + parts[1] + "*", text));
      case "copies" -> String.join(" ", desktop.probe("clipboard", "")).contains(parts[1]);
      case "writes" -> folder.resolve(parts[1]).toFile().length() > 0;
      default -> {
        String[] sides = result.split(" gives ", 2);
        Desktop.Pending asked = desktop.start(command(sides[0]));
        yield asked.succeeded() && Hand.matches("*" + sides[1] + "*", asked.text());
      }
    };
  }

  /** Every change to the session is an Undo step or a network. */
  private List<Object> state() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return List.of(desktop.probe("state", ""), files.sorted().toList());
    }
  }
}
