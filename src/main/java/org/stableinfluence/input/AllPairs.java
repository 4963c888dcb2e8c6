package org.stableinfluence.input;

import java.util.List;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;

/** Notices a list of all pairs of people, in which a column says which pairs are really tied. */
public final class AllPairs {
  /** Lists of all pairs often lack the rows of a few non-respondents. */
  private static final double NEARLY_ALL = 0.9;

  private AllPairs() {}

  /**
   * The edge columns that could serve as {@link Attribute#TIE_FILTER}: those with both zeros and
   * positive values. Empty unless nearly every pair within each group (a class, a village) has an
   * edge.
   */
  public static List<String> tieColumns(NetworkData data) {
    List<String> columns =
        data.edges().columns().stream()
            .filter(column -> marksTies(data, column))
            .map(Column::name)
            .toList();
    return columns.isEmpty() || listsAllPairs(data) ? columns : List.of();
  }

  private static boolean marksTies(NetworkData data, Column column) {
    boolean zeros = false;
    boolean others = false;
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      double value = column.tieValue(edge);
      if (Double.isNaN(value) && !column.isMissing(edge)) {
        return false;
      }
      zeros |= value == 0 && data.source(edge) != data.target(edge);
      others |= value > 0;
    }
    return zeros && others;
  }

  private static boolean listsAllPairs(NetworkData data) {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    data.names().forEach(builder::addPerson);
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      builder.addEdge(data.source(edge), data.target(edge));
    }
    Network network = builder.build();
    List<int[]> groups = network.components();
    double pairs = groups.stream().mapToDouble(g -> g.length * (g.length - 1.0) / 2).sum();
    // Separate couples list all their pairs too, but prove nothing.
    return groups.stream().anyMatch(group -> group.length > 2)
        && network.ties() >= NEARLY_ALL * pairs;
  }
}
