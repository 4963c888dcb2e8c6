package org.stableinfluence.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;

/** People and ties fitted into a frame, at sizes that suit how closely they stand. */
final class NetworkDrawing {
  /** So many people are enough to tell how closely they stand. */
  private static final int SAMPLE = 500;

  private static final Comparator<Point2D> BY_PLACE =
      Comparator.comparingDouble(Point2D::getY).thenComparingDouble(Point2D::getX);

  private final Network network;
  private final List<Symbol> symbols;
  private final double usualSize;
  private final double tieWidth;
  private final List<Labels.Spot> spots = new ArrayList<>();
  private final Ties ties;

  /**
   * Centres the layout at the top of the frame.
   *
   * @param largest the greatest width of an ordinary person
   */
  NetworkDrawing(
      Network network, List<Symbol> symbols, Layout layout, Rectangle2D frame, double largest) {
    this.network = network;
    this.symbols = symbols;
    DoubleSummaryStatistics xs = people().mapToDouble(layout::x).summaryStatistics();
    DoubleSummaryStatistics ys = people().mapToDouble(layout::y).summaryStatistics();
    double extent =
        Math.max(
            (xs.getMax() - xs.getMin()) / frame.getWidth(),
            (ys.getMax() - ys.getMin()) / frame.getHeight());
    double scale = extent > 0 ? 1 / extent : 1;
    double middle = (xs.getMin() + xs.getMax()) / 2;
    List<Point2D> centres =
        people()
            .<Point2D>mapToObj(
                person ->
                    new Point2D.Double(
                        frame.getCenterX() + scale * (layout.x(person) - middle),
                        frame.getY() + scale * (layout.y(person) - ys.getMin())))
            .toList();
    double even = Math.sqrt(frame.getWidth() * frame.getHeight() / network.size());
    boolean dense = even < largest * 1.5;
    usualSize = Math.min(largest, Math.max(0.24 * even, 0.6 * closeness(centres)));
    ties = new Ties(dense ? Ties.PALE : Ties.COLOUR);
    tieWidth = Math.max(Sheet.HAIRLINE, usualSize / 15);
    for (int person = 0; person < network.size(); person++) {
      spots.add(new Labels.Spot(centres.get(person), symbols.get(person).radius(usualSize)));
    }
    addTies();
  }

  /** A quarter of the people have someone nearer than this. */
  private static double closeness(List<Point2D> centres) {
    int stride = 1 + centres.size() / SAMPLE;
    double[] nearest =
        IntStream.iterate(0, person -> person < centres.size(), person -> person + stride)
            .mapToDouble(
                person ->
                    IntStream.range(0, centres.size())
                        .filter(other -> other != person)
                        .mapToDouble(other -> centres.get(other).distance(centres.get(person)))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
            .sorted()
            .toArray();
    return nearest[nearest.length / 4];
  }

  private void addTies() {
    Adjacency audience = network.audience();
    TieWidths widths = TieWidths.of(network);
    for (int person : fromTheTop(people(), same -> same)) {
      Point2D from = spots.get(person).centre();
      IntStream slots = IntStream.range(audience.begin(person), audience.end(person));
      for (int slot : fromTheTop(slots, audience::person)) {
        int other = audience.person(slot);
        Labels.Spot to = spots.get(other);
        double width = tieWidth * widths.of(audience.weight(slot));
        if (network.directed()) {
          // Two who influence each other may do so with different weights: each has half the line.
          Point2D start = audience.slot(other, person) < 0 ? from : between(from, to.centre());
          ties.addArrow(start, to.centre(), width, 1.04 * to.radius(), 0.6 * usualSize);
        } else if (BY_PLACE.compare(from, to.centre()) < 0) {
          ties.add(from, to.centre(), width);
        }
      }
    }
  }

  /** People are numbered by name, and the order of a file's lines must not give that away. */
  private List<Integer> fromTheTop(IntStream items, IntUnaryOperator person) {
    return items
        .boxed()
        .sorted(Comparator.comparing(item -> spots.get(person.applyAsInt(item)).centre(), BY_PLACE))
        .toList();
  }

  private static Point2D between(Point2D one, Point2D other) {
    return new Point2D.Double((one.getX() + other.getX()) / 2, (one.getY() + other.getY()) / 2);
  }

  private IntStream people() {
    return IntStream.range(0, network.size());
  }

  double tieWidth() {
    return tieWidth;
  }

  List<Labels.Spot> spots() {
    return spots;
  }

  Ties ties() {
    return ties;
  }

  /** The larger lie on top. */
  List<Mark> people(IntFunction<String> tips) {
    return fromTheTop(people(), same -> same).stream()
        .sorted(Comparator.comparingDouble(person -> spots.get(person).radius()))
        .flatMap(
            person -> {
              Point2D at = spots.get(person).centre();
              return symbols
                  .get(person)
                  .marks(at.getX(), at.getY(), usualSize, tips.apply(person))
                  .stream();
            })
        .toList();
  }
}
