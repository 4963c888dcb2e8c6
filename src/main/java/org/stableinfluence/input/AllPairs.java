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
   * positive values, or only ones and blanks. Empty unless nearly every pair within each group (a
   * class, a village) has an edge.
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
    boolean blanks = false;
    boolean ones = false;
    boolean others = false;
    int unreadable = 0;
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      double value = column.tieValue(edge);
      // A slip must not hide the column: filtering by it will point the slip out.
      if (Double.isNaN(value)
          && !column.isMissing(edge)
          && ++unreadable > 1 + data.edgeCount() / 10) {
        return false;
      }
      if (data.source(edge) != data.target(edge)) {
        zeros |= value == 0;
        blanks |= Double.isNaN(value) && column.isMissing(edge);
        ones |= value == 1;
        others |= value > 0 && value != 1;
      }
    }
    return zeros ? ones || others : blanks && ones && !others;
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
