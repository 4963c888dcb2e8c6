package org.stableinfluence.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Names that programs rely on, by subject. As text, a subject's names are indented below it. */
final class Surface {
  static final Path FIXTURES = Path.of("src/test/resources/org/stableinfluence/app/release");
  private static final String BETWEEN = " | ";
  private static final int WIDTH = 140;
  private static final Set<String> KEYED_BY_PERSON =
      Set.of("membership", "chanceOfLasting", "explanations");

  private final Map<String, Set<String>> names = new TreeMap<>();

  void add(String subject, String name) {
    names.computeIfAbsent(subject, key -> new TreeSet<>()).add(name);
  }

  /** Adds the path and type of each value, as in {@code points[].status:string}. */
  void addKeys(String subject, JsonNode json) {
    json.properties().forEach(key -> addKeys(subject, key.getKey(), key.getValue()));
  }

  private void addKeys(String subject, String path, JsonNode json) {
    if (json.isObject()) {
      boolean people = KEYED_BY_PERSON.contains(path.substring(path.lastIndexOf('.') + 1));
      json.properties()
          .forEach(
              key -> addKeys(subject, path + "." + (people ? "*" : key.getKey()), key.getValue()));
    } else if (json.isArray()) {
      add(subject, path + "[]");
      json.valueStream()
          .filter(JsonNode::isObject)
          .forEach(item -> addKeys(subject, path + "[]", item));
    } else if (!json.isNull()) {
      add(subject, path + ":" + json.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }

  /** Fails if a name in the fixture is gone. Today's names are left in {@code target/surface}. */
  void assertHolds(String fixture) throws IOException {
    Files.write(Files.createDirectories(Path.of("target/surface")).resolve(fixture), lines());
    List<String> pinned = Files.readAllLines(FIXTURES.resolve(fixture));
    List<String> lost = new ArrayList<>();
    String subject = "";
    for (String line : pinned) {
      if (!line.startsWith(" ")) {
        subject = line;
        continue;
      }
      for (String name : line.strip().split(" \\| ")) {
        if (!names.getOrDefault(subject, Set.of()).contains(name)) {
          lost.add(subject + ": " + name);
        }
      }
    }
    assertThat(pinned).isNotEmpty();
    assertThat(lost)
        .withFailMessage("Released, and now gone or changed:%n%s", String.join("\n", lost))
        .isEmpty();
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    names.forEach(
        (subject, all) -> {
          lines.add(subject);
          for (String name : all) {
            String last = lines.get(lines.size() - 1);
            if (last.startsWith(" ") && last.length() + name.length() < WIDTH) {
              lines.set(lines.size() - 1, last + BETWEEN + name);
            } else {
              lines.add("  " + name);
            }
          }
        });
    return lines;
  }
}
