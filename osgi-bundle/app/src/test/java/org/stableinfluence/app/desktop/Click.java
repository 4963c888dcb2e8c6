package org.stableinfluence.app.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A line of {@code clicks.txt}, whose head explains the columns. */
record Click(List<String> before, List<String> steps, List<String> confirm, String result) {
  private static final Path TABLE =
      Path.of("src/test/resources/org/stableinfluence/app/desktop/clicks.txt");

  static List<Click> all() throws IOException {
    return Files.readAllLines(TABLE).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("//"))
        .map(line -> line.split("\\|", 4))
        .map(cell -> new Click(steps(cell[0]), steps(cell[1]), steps(cell[2]), cell[3].strip()))
        .toList();
  }

  /** The labels that no line clicks. A menu item's is its whole path, as in the table. */
  static List<String> untested(Collection<String> labels) throws IOException {
    List<String> clicked =
        all().stream()
            .flatMap(line -> Stream.concat(line.steps.stream(), line.confirm.stream()))
            .map(step -> step.replaceFirst(".* / ", "").replaceFirst("^node \\S+", "node"))
            .toList();
    return labels.stream()
        .filter(label -> clicked.stream().noneMatch(step -> Hand.matches(step, label)))
        .distinct()
        .toList();
  }

  private static List<String> steps(String cell) {
    return Stream.of(cell.split(";")).map(String::strip).filter(step -> !step.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return String.join("; ", steps);
  }
}
