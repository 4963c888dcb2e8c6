package org.stableinfluence.generate;

import java.util.SplittableRandom;
import org.stableinfluence.generate.Layout.Position;

/** Dense communities joined by rewired ties, each drawn as a circle on a larger circle. */
final class Communities {
  private static final double INTRANSIGENT_ALPHA = 1.5;

  private final Recipe recipe;
  private final Sketch sketch;
  private final SplittableRandom random;

  private Communities(Recipe recipe, boolean weighted) {
    this.recipe = recipe;
    this.sketch = new Sketch(weighted);
    this.random = new SplittableRandom(recipe.randomSeed());
  }

  /** The paper's scheme, after Watts and Strogatz. A tie that is rewired onto another is lost. */
  static Sketch rewiredClusters(Recipe recipe) {
    Communities clusters = new Communities(recipe, false);
    for (int person = 0; person < clusters.people(); person++) {
      clusters.sketch.place(clusters.position(person));
    }
    for (int person = 0; person < clusters.people(); person++) {
      for (int other = person - person % recipe.size(); other < person; other++) {
        clusters.tieOrRewire(other, person, 1);
      }
    }
    return clusters.sketch;
  }

  /**
   * Households of three, with ties of weight 3, in hamlets where each person also knows next door
   * (weight 2) and someone at random (weight 1). Thresholds are 0.3 to 0.6, every fifteenth person
   * is intransigent, and costs are 1 to 3.
   */
  static Sketch village(Recipe recipe) {
    Communities village = new Communities(recipe, true);
    SplittableRandom random = village.random;
    for (int person = 0; person < village.people(); person++) {
      double alpha = person % 15 == 14 ? INTRANSIGENT_ALPHA : random.nextInt(6, 13) / 20.0;
      village.sketch.place(village.position(person), alpha, random.nextInt(1, 4));
    }
    int size = recipe.size();
    for (int person = 0; person < village.people(); person++) {
      int first = person - person % size;
      for (int kin = person - person % size % 3; kin < person; kin++) {
        village.sketch.tie(kin, person, 3);
      }
      village.tieOrRewire(person, first + (person + 3) % size, 2);
      village.tieOrRewire(person, first + random.nextInt(size), 1);
    }
    return village.sketch;
  }

  private long people() {
    return (long) recipe.count() * recipe.size();
  }

  private Position position(int person) {
    double radius = Sketch.radiusFor(recipe.size());
    double ring = Sketch.radiusFor(recipe.count()) * (2 * radius / Layout.SPACING + 1.3);
    int cluster = person / recipe.size();
    double turn = (double) cluster / recipe.count();
    return Position.ORIGIN
        .towards(turn, ring)
        .towards(turn + (person % recipe.size() + 0.5) / recipe.size(), radius);
  }

  private void tieOrRewire(int one, int other, double weight) {
    if (random.nextDouble() >= recipe.p()) {
      sketch.tie(one, other, weight);
      return;
    }
    int kept = random.nextBoolean() ? one : other;
    int anyoneElse = random.nextInt((int) people() - 1);
    sketch.tie(kept, anyoneElse < kept ? anyoneElse : anyoneElse + 1, weight);
  }
}
