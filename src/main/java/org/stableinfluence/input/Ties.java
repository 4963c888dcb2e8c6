package org.stableinfluence.input;

import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.text.Words;

/** Turns edges into ties under the model options, and notes what became of the rest. */
final class Ties {
  private Ties() {}

  static Network network(NetworkData data, ModelOptions options, List<String> notes) {
    Optional<Column> weights = options.columnIn(data, Attribute.WEIGHT);
    Optional<Column> filter = options.columnIn(data, Attribute.TIE_FILTER);
    boolean undirected = data.arrows() == NetworkData.Arrows.UNDIRECTED;
    Direction direction = undirected ? Direction.IGNORE : options.direction();
    NetworkBuilder builder = new NetworkBuilder(direction, weights.isPresent());
    data.names().forEach(builder::addPerson);
    int filtered = 0;
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      if (filter.isPresent() && !passes(data, filter.get(), edge)) {
        filtered++;
      } else {
        double weight = weights.isPresent() ? weight(data, weights.get(), edge) : 1;
        builder.addEdge(data.source(edge), data.target(edge), weight);
      }
    }
    Network network = builder.build();

    if (filter.isPresent()) {
      notes.add(
          "%s left out for having 0, no or nothing in the column %s."
              .formatted(
                  Words.count(filtered, "edge was", "edges were"),
                  Cells.quoted(filter.get().name())));
    } else if (weights.isEmpty()) {
      noteAllPairs(data, notes);
    }
    if (direction != options.direction()) {
      notes.add("The network's edges are undirected, so ties work both ways.");
    } else if (data.arrows() == NetworkData.Arrows.DIRECTED && direction == Direction.IGNORE) {
      notes.add("The edges have a direction, which was ignored: each tie works both ways.");
    }
    weights.ifPresent(
        column ->
            notes.add("Ties are weighted by the column " + Cells.quoted(column.name()) + "."));
    noteTidying(network, notes);
    return network;
  }

  private static boolean passes(NetworkData data, Column filter, int edge) {
    double value = filter.tieValue(edge);
    if (value < 0 || (Double.isNaN(value) && !filter.isMissing(edge))) {
      throw filter.error(
          "The value of " + data.edgeName(edge),
          "is %s. To say which edges are ties, a column needs 1 or yes for a tie, and 0 or no for none."
              .formatted(Cells.quoted(filter.cell(edge))));
    }
    return value > 0;
  }

  private static double weight(NetworkData data, Column weights, int edge) {
    double weight = weights.tieValue(edge);
    if (weight >= 0) {
      return weight;
    }
    String what = "The weight of " + data.edgeName(edge);
    if (weight < 0) {
      throw weights.error(
          what,
          "is %s. The model has no negative ties, such as dislike. Remove that edge, or give it the weight 0."
              .formatted(Numbers.plain(weight)));
    }
    throw weights.error(
        what,
        weights.isMissing(edge)
            ? "is missing. Give every edge a weight (0 for no tie), or do without weights."
            : TypedNumber.complaint(Cells.text(weights.cell(edge))));
  }

  private static void noteAllPairs(NetworkData data, List<String> notes) {
    List<String> columns = AllPairs.tieColumns(data);
    if (!columns.isEmpty()) {
      notes.add(
          "Nearly every pair of people has an edge, and each was counted as a tie. If 0 in the edge column %s means no tie, choose that column as the tie filter (for a file, as the relation)."
              .formatted(Words.examples(columns)));
    }
  }

  private static void noteTidying(Network network, List<String> notes) {
    Network.Tidying tidying = network.tidying();
    if (tidying.selfLoops() > 0) {
      notes.add(Words.count(tidying.selfLoops(), "self-loop was", "self-loops were") + " ignored.");
    }
    if (tidying.zeroWeights() > 0) {
      notes.add(
          Words.count(tidying.zeroWeights(), "edge has", "edges have")
              + " the weight 0, which is no tie.");
    }
    if (tidying.repeats() > 0) {
      notes.add(
          Words.count(tidying.repeats(), "edge repeats", "edges repeat")
              + (network.directed() ? " a pair" : " a pair, in the same or the opposite direction")
              + (network.weighted()
                  ? "; each pair is one tie, with the weights added up."
                  : "; each pair is one tie."));
    }
  }
}
