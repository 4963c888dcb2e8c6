package org.stableinfluence.study.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.stableinfluence.chart.Point;

/** The values of some random draws. It must hold one before it is asked anything. */
public final class Sample {
  /** The normal distribution's 97.5th percentile. */
  private static final double Z = 1.959964;

  private static final int CLOUD_POINTS = 200;

  /** From one value up to another. */
  public record Interval(double low, double high) {}

  private final List<Double> values = new ArrayList<>();

  public void add(double value) {
    values.add(value);
  }

  public int size() {
    return values.size();
  }

  public DoubleStream values() {
    return values.stream().mapToDouble(value -> value);
  }

  public double mean() {
    return values().sum() / size();
  }

  /** Where this middle share of the draws lies. Both ends are values that were drawn. */
  public Interval spread(double share) {
    double[] sorted = values().sorted().toArray();
    int cut = size() / (int) Math.round(2 / (1 - share));
    return new Interval(sorted[cut], sorted[size() - 1 - cut]);
  }

  /** The 95% interval for the mean, by the normal approximation. */
  public Interval confidence() {
    double mean = mean();
    double squares = values().map(value -> (value - mean) * (value - mean)).sum();
    double margin = Z * Math.sqrt(squares / Math.max(1, size() - 1) / size());
    return new Interval(mean - margin, mean + margin);
  }

  /** For the mean of draws that are 0 or 1. Wilson's interval holds near 0 and 1 too. */
  public Interval confidenceOfShare() {
    double share = mean();
    double pull = Z * Z / size();
    double margin = Math.sqrt(pull * share * (1 - share) + pull * pull / 4);
    return new Interval(
        share == 0 ? 0 : (share + pull / 2 - margin) / (1 + pull),
        share == 1 ? 1 : (share + pull / 2 + margin) / (1 + pull));
  }

  /** The first draws, scattered up to a width either side of x so that equal ones all show. */
  public List<Point> cloud(double x, double width) {
    SplittableRandom scatter = new SplittableRandom(0);
    return values()
        .limit(CLOUD_POINTS)
        .mapToObj(value -> Point.at(x + scatter.nextDouble(-width, width), value))
        .toList();
  }
}
