package org.stableinfluence.worlds.engine;

import org.stableinfluence.model.Population;
import org.stableinfluence.model.Uncertainty;

/** The distribution of the strength that someone needs. Equal people can share one. */
record Need(Shape shape, double centre, double spread, long heard) {
  enum Shape {
    EXACT,
    /** A normal share, kept within (0, 1]. */
    SHARE,
    /** A normal count, rounded up to at least 1. */
    COUNT,
    /** A share above the centre by up to the spread. */
    UNIFORM
  }

  /** Beyond so many standard deviations lies less than one draw in 10^11. */
  private static final double FAR = 7;

  static Need of(Population population, int person, long heard) {
    double alpha = population.alpha(person);
    Uncertainty.Thresholds thresholds = population.uncertainty().thresholds();
    if (thresholds instanceof Uncertainty.Ranges ranges) {
      double width = ranges.high(person) - ranges.low(person);
      return width > 0
          ? new Need(Shape.UNIFORM, ranges.low(person), width, heard)
          : new Need(Shape.EXACT, ranges.low(person), 0, heard);
    }
    if (thresholds instanceof Uncertainty.Normal normal
        && normal.deviation() > 0
        && alpha > 0
        && heard > 0) {
      if (normal.inContacts()) {
        return new Need(Shape.COUNT, alpha * (double) heard, normal.deviation(), heard);
      }
      if (!population.isIntransigent(person)) {
        return new Need(Shape.SHARE, alpha, normal.deviation(), heard);
      }
    }
    return new Need(Shape.EXACT, alpha, 0, heard);
  }

  /** The chance of needing at most this much. */
  double chanceOfAtMost(long strength) {
    if (strength > heard) {
      return 1;
    }
    double share = (double) strength / (double) heard;
    return switch (shape) {
      case EXACT -> strength >= Population.strengthNeeded(centre, heard) ? 1 : 0;
      case SHARE -> strength == 0 ? 0 : strength == heard ? 1 : normal((share - centre) / spread);
      case COUNT -> strength == 0 ? 0 : normal(((double) strength - centre) / spread);
      case UNIFORM -> strength == 0 ? 0 : Math.max(0, Math.min(1, (share - centre) / spread));
    };
  }

  /** One draw, from 64 random bits. */
  long draw(long random) {
    if (shape == Shape.EXACT) {
      return Population.strengthNeeded(centre, heard);
    }
    double drawn = centre + spread * (shape == Shape.UNIFORM ? unit(random) : gaussian(random));
    double strength = Math.ceil(shape == Shape.COUNT ? drawn : drawn * (double) heard);
    return Math.max(1, Math.min(shape == Shape.SHARE ? heard : heard + 1, (long) strength));
  }

  static double unit(long random) {
    return (double) (random >>> 11) * 0x1p-53;
  }

  /** By the ratio of uniforms (Kinderman and Monahan 1977), which seldom needs a logarithm. */
  private static double gaussian(long random) {
    for (long bits = random; ; bits = Keys.mix(bits, 0)) {
      double across = ((double) (bits >>> 32) + 0.5) * 0x1p-32;
      double ratio = ((int) bits + 0.5) * 0x1p-31 * 0.8577638849607069 / across;
      double square = ratio * ratio;
      if (square <= 5 - 5.136101666750966 * across
          || (square < 1.036961042583566 / across + 1.4 && square <= -4 * StrictMath.log(across))) {
        return ratio;
      }
    }
  }

  /** The normal distribution function, by its power series. */
  private static double normal(double z) {
    if (Math.abs(z) > FAR) {
      return z > 0 ? 1 : 0;
    }
    double sum = z;
    double term = z;
    for (int odd = 3; Math.abs(term) > 1e-15 * Math.abs(sum); odd += 2) {
      term *= z * z / odd;
      sum += term;
    }
    return 0.5 + sum * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
