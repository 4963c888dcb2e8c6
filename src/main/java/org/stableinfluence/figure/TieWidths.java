package org.stableinfluence.figure;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;

/** Widths that rise evenly from a network's least weight to its greatest. */
public record TieWidths(double least, double greatest) {
  private static final double THINNEST = 0.6;
  private static final double THICKEST = 2.8;

  public static TieWidths of(Network network) {
    Adjacency ties = network.influencers();
    DoubleSummaryStatistics weights =
        IntStream.range(0, ties.end(network.size() - 1))
            .mapToDouble(ties::weight)
            .summaryStatistics();
    return new TieWidths(weights.getMin(), weights.getMax());
  }

  public boolean vary() {
    return least < greatest;
  }

  /** As a multiple of the width of a tie without a weight, in tenths. */
  public double of(double weight) {
    double share = (weight - least) / (greatest - least);
    return vary() ? Math.rint(10 * (THINNEST + share * (THICKEST - THINNEST))) / 10 : 1;
  }
}
