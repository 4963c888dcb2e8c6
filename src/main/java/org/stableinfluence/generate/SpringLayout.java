package org.stableinfluence.generate;

import static org.stableinfluence.generate.Layout.SPACING;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.stableinfluence.generate.Layout.Position;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;

/** Lays out each component by Fruchterman and Reingold's method, and sets them in rows. */
final class SpringLayout {
  /** Above this many people, distant ones repel as a crowd and there are fewer rounds. */
  private static final int SMALL = 200;

  private static final double AREA_SIDE = 1000;

  /** Springs this short keep the drawing off the edges of its area. */
  private static final double SPRING_LENGTH = 0.2;

  /** The least distance between people, in the unit of {@link #SPRING_LENGTH}. */
  private static final double ELBOW_ROOM = 0.33;

  private static final int SPREADING_ROUNDS = 50;

  private SpringLayout() {}

  static List<Position> positions(Network network) {
    Position[] positions = new Position[network.size()];
    List<int[]> components =
        network.components().stream()
            .sorted(Comparator.comparingInt(members -> -members.length))
            .toList();
    double rowWidth = 1.5 * Math.sqrt(components.stream().mapToDouble(SpringLayout::area).sum());
    double left = 0;
    double top = 0;
    double rowHeight = 0;
    for (int[] members : components) {
      double side = Math.sqrt(area(members));
      if (left + side > rowWidth) {
        left = 0;
        top += rowHeight;
        rowHeight = 0;
      }
      List<Point2D> points = spread(settle(network, members));
      DoubleSummaryStatistics xs = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
      DoubleSummaryStatistics ys = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
      double extent = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
      double scale = extent == 0 ? 0 : (side - SPACING) / extent;
      for (int index = 0; index < members.length; index++) {
        positions[members[index]] =
            new Position(
                left + scale * (points.get(index).getX() - xs.getMin()),
                top + scale * (points.get(index).getY() - ys.getMin()));
      }
      left += scale * (xs.getMax() - xs.getMin()) + SPACING;
      rowHeight = Math.max(rowHeight, scale * (ys.getMax() - ys.getMin()) + SPACING);
    }
    return List.of(positions);
  }

  /** Springs draw hubs together until they overlap. This pushes close pairs apart again. */
  private static List<Point2D> spread(List<Point2D> points) {
    if (points.size() > SMALL) {
      return points;
    }
    double[] x = points.stream().mapToDouble(Point2D::getX).toArray();
    double[] y = points.stream().mapToDouble(Point2D::getY).toArray();
    double room = ELBOW_ROOM * AREA_SIDE / Math.sqrt(points.size());
    for (int round = 0; round < SPREADING_ROUNDS; round++) {
      for (int one = 0; one < x.length; one++) {
        for (int other = 0; other < one; other++) {
          double dx = x[one] - x[other];
          double dy = y[one] - y[other];
          double distance = Math.sqrt(dx * dx + dy * dy);
          double push = distance > 0 && distance < room ? (room / distance - 1) / 4 : 0;
          x[one] += push * dx;
          y[one] += push * dy;
          x[other] -= push * dx;
          y[other] -= push * dy;
        }
      }
    }
    return IntStream.range(0, x.length).mapToObj(index -> Point2D.of(x[index], y[index])).toList();
  }

  private static double area(int[] members) {
    return SPACING * SPACING * (3 * members.length - 2);
  }

  private static List<Point2D> settle(Network network, int[] members) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
    Arrays.stream(members).forEach(graph::addVertex);
    Adjacency ties = network.influencers();
    for (int person : members) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        graph.addEdge(person, ties.person(slot));
      }
    }
    Random random = new Random(1);
    FRLayoutAlgorithm2D<Integer, DefaultEdge> springs =
        members.length <= SMALL
            ? new FRLayoutAlgorithm2D<>(300, SPRING_LENGTH, random)
            : new IndexedFRLayoutAlgorithm2D<>(100, 0.9, SPRING_LENGTH, random);
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(AREA_SIDE, AREA_SIDE));
    springs.layout(graph, model);
    return Arrays.stream(members).mapToObj(model::get).toList();
  }
}
