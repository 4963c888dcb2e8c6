package org.stableinfluence.app.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Group;

/** The people whose edges did not all become ties: those with repeats, and those with loops. */
public record SurplusEdges(Group repeated, Group looped) {
  public static SurplusEdges in(NetworkData data, ModelOptions model, boolean directed) {
    List<Column> filters =
        Stream.of(Attribute.TIE_FILTER, Attribute.WEIGHT)
            .flatMap(attribute -> model.columnIn(data, attribute).stream())
            .toList();
    long[] pairs =
        IntStream.range(0, data.edgeCount())
            .filter(edge -> filters.stream().allMatch(filter -> filter.tieValue(edge) > 0))
            .mapToLong(edge -> pair(data.source(edge), data.target(edge), directed))
            .sorted()
            .toArray();
    IntStream.Builder repeated = IntStream.builder();
    IntStream.Builder looped = IntStream.builder();
    for (int index = 0; index < pairs.length; index++) {
      int one = (int) (pairs[index] >> Integer.SIZE);
      int other = (int) pairs[index];
      if (one == other) {
        looped.add(one);
      } else if (index > 0 && pairs[index] == pairs[index - 1]) {
        repeated.add(one).add(other);
      }
    }
    return new SurplusEdges(Group.of(repeated.build()), Group.of(looped.build()));
  }

  private static long pair(int source, int target, boolean directed) {
    return directed || source <= target
        ? ((long) source << Integer.SIZE) | target
        : ((long) target << Integer.SIZE) | source;
  }
}
