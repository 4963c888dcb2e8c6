package org.stableinfluence.generate;

import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;

/**
 * Everything that decides a generated network. The same recipe gives the same network anywhere.
 *
 * @param size see {@link Family#sizeMeaning}
 * @param count the number of clusters or hamlets
 * @param p the chance that a tie is rewired
 */
public record Recipe(Family family, int size, int count, double p, long randomSeed) {
  public static final int DEFAULT_COUNT = 5;
  public static final double DEFAULT_P = 0.1;

  public Recipe {
    if (family == Family.KARATE && size != family.defaultSize()) {
      throw new BadInputException("The karate club has 34 people. Leave the size out.");
    }
    if (size < family.leastSize()) {
      throw new BadInputException(
          "The size (%s) is %s. Give %s or more."
              .formatted(family.sizeMeaning(), size, family.leastSize()));
    }
    if (count < 1) {
      throw new BadInputException("The count of clusters is " + count + ". Give 1 or more.");
    }
    if (!(p >= 0 && p <= 1)) {
      throw new BadInputException(
          "The rewiring probability p is " + Numbers.plain(p) + ". Give a number from 0 to 1.");
    }
  }

  /** The family's usual member; for clusters, the paper's 5 clusters of 6. */
  public static Recipe of(Family family) {
    return of(family, family.defaultSize());
  }

  public static Recipe of(Family family, int size) {
    return new Recipe(family, size, DEFAULT_COUNT, DEFAULT_P, 1);
  }

  /** A name for the network that holds all that matters of the recipe. */
  public String title() {
    return switch (family) {
      case KARATE -> family.title();
      case CLUSTERS, VILLAGE ->
          "%s (%s of %s, p = %s, random seed %s)"
              .formatted(family.title(), count, size, Numbers.plain(p), randomSeed);
      case CLASS_1, CLASS_2 -> "%s (n = %s)".formatted(family.title(), size);
      case STAR, COMPLETE -> "%s (%s %s)".formatted(family.title(), size, family.sizeMeaning());
    };
  }

  public Generated generate() {
    Sketch sketch =
        switch (family) {
          case CLUSTERS -> Communities.rewiredClusters(this);
          case VILLAGE -> Communities.village(this);
          case CLASS_1 -> NamedNetworks.class1(size);
          case CLASS_2 -> NamedNetworks.class2(size);
          case STAR -> NamedNetworks.star(size);
          case COMPLETE -> NamedNetworks.complete(size);
          case KARATE -> NamedNetworks.karate();
        };
    return sketch.finish(this);
  }
}
