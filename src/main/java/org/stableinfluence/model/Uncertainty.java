package org.stableinfluence.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which the truth could differ from the record. Each is a <em>world</em>. What concerns
 * single people is checked by {@link Population#withUncertainty}, which knows their names.
 *
 * @param refusal the chance that a seed declines, and follows the rule like anyone
 */
public record Uncertainty(Thresholds thresholds, double refusal) {
  public static final Uncertainty NONE = new Uncertainty(new Recorded(), 0);

  public Uncertainty {
    if (!(refusal >= 0 && refusal <= 1)) {
      throw new BadInputException(
          "The chance of refusal is %s. Give a chance from 0 to 1, such as 0.2."
              .formatted(Numbers.plain(refusal)));
    }
  }

  /** Nobody refuses. */
  public static Uncertainty of(Thresholds thresholds) {
    return new Uncertainty(thresholds, 0);
  }

  public Uncertainty withRefusal(double chance) {
    return new Uncertainty(thresholds, chance);
  }

  /** Whether any uncertainty was stated, even one that leaves a single world. */
  public boolean hasWorlds() {
    return refusal > 0 || !(thresholds instanceof Recorded);
  }

  /** Whether worlds are drawn at random. If not, figures over them are exact. */
  public boolean isSampled() {
    return refusal > 0
        || (thresholds instanceof Normal normal && normal.deviation > 0)
        || (thresholds instanceof Ranges ranges && !Arrays.equals(ranges.low, ranges.high));
  }

  /** For these people alone, numbered by their place in the array. */
  public Uncertainty restrictedTo(int[] people) {
    if (thresholds instanceof Ranges ranges) {
      return new Uncertainty(
          new Ranges(picked(ranges.low, people), picked(ranges.high, people)), refusal);
    }
    if (thresholds instanceof Given given) {
      return new Uncertainty(
          new Given(Arrays.stream(given.worlds).map(world -> picked(world, people)).toList()),
          refusal);
    }
    return this;
  }

  private static double[] picked(double[] values, int[] people) {
    return IntStream.of(people).mapToDouble(person -> values[person]).toArray();
  }

  /** What is known of the thresholds. */
  public sealed interface Thresholds {}

  /** They are as recorded. */
  public record Recorded() implements Thresholds {}

  /**
   * Each has a normal error, unless it is 0. A share is kept within (0, 1], and intransigence
   * stays.
   *
   * @param inContacts the error is added to the threshold times the person's contacts, and that
   *     count is rounded up, to at least 1. It may exceed the contacts before or after.
   */
  public record Normal(double deviation, boolean inContacts) implements Thresholds {
    public Normal {
      if (!(deviation >= 0 && Double.isFinite(deviation))) {
        throw new BadInputException(
            "The standard deviation of the thresholds is %s. Give a number, 0 or more, such as 0.1."
                .formatted(Numbers.plain(deviation)));
      }
    }
  }

  /**
   * Each is a share, uniform above the person's low end and up to their high one. Equal ends are an
   * exact threshold. What lies above 1 is intransigence.
   */
  public static final class Ranges implements Thresholds {
    private final double[] low;
    private final double[] high;

    public Ranges(double[] low, double[] high) {
      this.low = low.clone();
      this.high = high.clone();
    }

    public double low(int person) {
      return low[person];
    }

    public double high(int person) {
      return high[person];
    }

    void check(Network network) {
      requireEveryone(network, low.length);
      requireEveryone(network, high.length);
      for (int person = 0; person < low.length; person++) {
        if (!(low[person] >= 0 && low[person] <= high[person])
            || (low[person] < high[person] && Double.isInfinite(high[person]))) {
          throw new BadInputException(
              "The threshold of \"%s\" ranges from %s to %s. Give two numbers, 0 or more, the lower first."
                  .formatted(
                      network.name(person),
                      Numbers.plain(low[person]),
                      Numbers.plain(high[person])));
        }
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Ranges ranges
          && Arrays.equals(low, ranges.low)
          && Arrays.equals(high, ranges.high);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(low) + Arrays.hashCode(high);
    }
  }

  /** Equally likely worlds, each with a share for every person. */
  public static final class Given implements Thresholds {
    /** The limit on people times worlds: 160 MB of them. */
    public static final long MOST_THRESHOLDS = 20_000_000;

    private final double[][] worlds;

    public Given(List<double[]> worlds) {
      if (worlds.isEmpty()) {
        throw new BadInputException("No worlds are given. Give a column of thresholds for each.");
      }
      requireRoom(worlds.get(0).length, worlds.size());
      this.worlds = worlds.stream().map(double[]::clone).toArray(double[][]::new);
    }

    /** Lets a reader refuse a table before it has parsed the cells. */
    public static void requireRoom(int people, int worlds) {
      if ((long) people * worlds > MOST_THRESHOLDS) {
        throw new BadInputException(
            "%d worlds of %d people are too many: the limit is 20,000,000 thresholds. Give at most %d worlds."
                .formatted(worlds, people, MOST_THRESHOLDS / people));
      }
    }

    public int count() {
      return worlds.length;
    }

    public double alpha(int world, int person) {
      return worlds[world][person];
    }

    void check(Network network) {
      for (int world = 0; world < worlds.length; world++) {
        requireEveryone(network, worlds[world].length);
        for (int person = 0; person < network.size(); person++) {
          if (!(worlds[world][person] >= 0)) {
            throw new BadInputException(
                "The threshold of \"%s\" in world %d is %s. Give a share from 0 to 1, or more than 1 for someone who never adopts unaided."
                    .formatted(
                        network.name(person), world + 1, Numbers.plain(worlds[world][person])));
          }
        }
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Given given && Arrays.deepEquals(worlds, given.worlds);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(worlds);
    }
  }

  static void requireEveryone(Network network, int values) {
    if (values != network.size()) {
      throw new IllegalArgumentException(values + " values for " + network.size() + " people");
    }
  }
}
