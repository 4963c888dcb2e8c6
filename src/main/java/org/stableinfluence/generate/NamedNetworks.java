package org.stableinfluence.generate;

import static org.stableinfluence.generate.Layout.SPACING;

import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.stableinfluence.generate.Layout.Position;
import org.stableinfluence.model.Population;

/** The networks that involve no chance. The triangle of Class 1 and Class 2 is p1, p2, p3. */
final class NamedNetworks {
  /** Zachary's own number for each member of the club, in the order in which JGraphT adds them. */
  private static final int[] ZACHARY = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 18, 20, 22, 32, 31, 10, 28, 29, 33, 17, 34, 15, 16,
    19, 21, 23, 24, 26, 30, 25, 27
  };

  private NamedNetworks() {}

  static Sketch class1(int legLength) {
    Sketch sketch = triangle(Population.DEFAULT_ALPHA);
    for (double turn : new double[] {0.44, 0.56}) {
      int previous = 0;
      for (int step = 1; step < legLength; step++) {
        int next = sketch.place(Position.ORIGIN.towards(turn, (step + 0.3) * SPACING));
        sketch.tie(previous, next);
        previous = next;
      }
    }
    return sketch;
  }

  static Sketch class2(int legs) {
    Sketch sketch = triangle(2 / (legs + 2.0));
    double radius = SPACING * Math.max(1.5, legs / Math.PI);
    for (int leg = 0; leg < legs; leg++) {
      double turn = 0.25 + 0.5 * (leg + 0.5) / legs;
      int inner = sketch.place(Position.ORIGIN.towards(turn, radius));
      sketch.tie(0, inner);
      sketch.tie(inner, sketch.place(Position.ORIGIN.towards(turn, radius + SPACING)));
    }
    return sketch;
  }

  private static Sketch triangle(double cornerAlpha) {
    Sketch sketch = new Sketch(false);
    int corner = sketch.place(Position.ORIGIN, cornerAlpha, 1);
    int left = sketch.place(Position.ORIGIN.towards(-1 / 12.0, 1.3 * SPACING));
    int right = sketch.place(Position.ORIGIN.towards(1 / 12.0, 1.3 * SPACING));
    sketch.tie(corner, left);
    sketch.tie(corner, right);
    sketch.tie(left, right);
    return sketch;
  }

  static Sketch star(int leaves) {
    Sketch sketch = new Sketch(false);
    int centre = sketch.place(Position.ORIGIN);
    double radius = Math.max(1.5 * SPACING, Sketch.radiusFor(leaves));
    for (int leaf = 0; leaf < leaves; leaf++) {
      sketch.tie(centre, sketch.place(Position.ORIGIN.towards((double) leaf / leaves, radius)));
    }
    return sketch;
  }

  static Sketch complete(int size) {
    Sketch sketch = new Sketch(false);
    for (int person = 0; person < size; person++) {
      sketch.place(Position.ORIGIN.towards((double) person / size, Sketch.radiusFor(size)));
      for (int other = 0; other < person; other++) {
        sketch.tie(other, person);
      }
    }
    return sketch;
  }

  /**
   * W. W. Zachary, "An information flow model for conflict and fission in small groups", Journal of
   * Anthropological Research 33 (1977), as JGraphT has it.
   */
  static Sketch karate() {
    Graph<Integer, DefaultEdge> club =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new NamedGraphGenerator<Integer, DefaultEdge>().generateZacharyKarateClubGraph(club);
    Sketch sketch = new Sketch(false);
    club.vertexSet().forEach(member -> sketch.place(Position.ORIGIN));
    for (DefaultEdge tie : club.edgeSet()) {
      sketch.tie(ZACHARY[club.getEdgeSource(tie)] - 1, ZACHARY[club.getEdgeTarget(tie)] - 1);
    }
    return sketch;
  }
}
