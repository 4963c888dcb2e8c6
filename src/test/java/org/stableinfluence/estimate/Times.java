package org.stableinfluence.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;

/** Estimates on a path p1, p2..., from cells with bars between them. */
final class Times {
  private Times() {}

  /** Takes options as "never=99". */
  static Estimate onPath(String cells, String... options) {
    List<String> times = Arrays.asList(cells.split("\\|", -1));
    int size = times.size();
    NetworkData data =
        new NetworkData(
            IntStream.rangeClosed(1, size).mapToObj(person -> "p" + person).toList(),
            Table.of(List.of(Column.of("when", times))),
            IntStream.range(0, size - 1).toArray(),
            IntStream.range(1, size).toArray(),
            Table.EMPTY);
    return Estimate.of(data, ModelOptions.DEFAULT, options(options));
  }

  static EstimateOptions options(String... options) {
    Map<String, String> typed = new HashMap<>(Map.of("timeColumn", "when"));
    for (String option : options) {
      if (option != null) {
        typed.put(option.split("=")[0], option.split("=")[1]);
      }
    }
    return EstimateOptions.ALL.read(typed);
  }
}
