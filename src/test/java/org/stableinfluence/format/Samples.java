package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.input.Typed;

/** Reads files written in tests, and shows what came of them in one line. */
final class Samples {
  private Samples() {}

  /** In a test's text, ¶ stands for the end of a line and → for a tab. */
  static String text(String sample) {
    return sample.replace('¶', '\n').replace('→', '\t');
  }

  static NetworkData read(String sample) {
    return read(sample, ReadOptions.DEFAULT);
  }

  static NetworkData read(String sample, String relation) {
    return read(sample, ReadOptions.DEFAULT.withRelation(relation));
  }

  static NetworkData read(String sample, ReadOptions options) {
    return read(text(sample).getBytes(UTF_8), options);
  }

  static NetworkData read(byte[] bytes, ReadOptions options) {
    return NetworkFiles.read(bytes, "sample", options);
  }

  /** Options written as in "no-tie 9 & within village". */
  static ReadOptions options(String said) {
    Map<String, String> typed = new HashMap<>();
    for (String option : said.split(" & ", -1)) {
      String[] parts = option.split(" ", 2);
      Aspect aspect = Typed.choice(parts[0], "The option", Aspect.class);
      typed.put(Typed.camelCase(aspect), parts[1]);
    }
    return ReadOptionList.ALL.read(typed);
  }

  /** Edges as A>B, or A-B if undirected, with any weight but 1; then the people without any. */
  static String shown(NetworkData data) {
    String arrow = data.arrows() == NetworkData.Arrows.UNDIRECTED ? "-" : ">";
    Column weights = data.edges().find("weight").orElse(null);
    List<String> parts = new ArrayList<>();
    List<String> alone = new ArrayList<>(data.names());
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      String source = data.names().get(data.source(edge));
      String target = data.names().get(data.target(edge));
      double weight = weights == null ? 1 : weights.tieValue(edge);
      parts.add(source + arrow + target + (weight == 1 ? "" : ":" + weight));
      alone.removeAll(List.of(source, target));
    }
    parts.addAll(alone);
    return String.join(" ", parts);
  }

  static String notes(NetworkData data) {
    return String.join(" ", data.notes());
  }

  static List<Object> cells(Table table, String name) {
    Column column = table.find(name).orElseThrow();
    return IntStream.range(0, column.rows()).mapToObj(column::cell).toList();
  }
}
