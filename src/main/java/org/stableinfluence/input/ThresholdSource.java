package org.stableinfluence.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.text.Words;

/** A way to give people thresholds. To set them for a selection, use only those people's values. */
public sealed interface ThresholdSource {
  /** The options matter only for counts of contacts, which depend on what the ties are. */
  Thresholds thresholds(NetworkData data, ModelOptions options);

  /** One value for all, understood as {@link ModelOptions#alpha} is. */
  record Constant(double alpha, ThresholdUnit unit) implements ThresholdSource {
    public Constant {
      ModelOptions.requireThreshold(alpha, "The threshold (alpha)");
    }

    @Override
    public Thresholds thresholds(NetworkData data, ModelOptions options) {
      List<String> notes = new ArrayList<>();
      double[] shares = new double[data.names().size()];
      reading(data, options, unit, notes)
          .fillIn(shares, Group.where(shares.length, person -> true), alpha);
      return new Thresholds(shares, notes);
    }
  }

  /** The numbers in a node column, which may be text such as 50% or 1/2. */
  record FromColumn(String column, ThresholdUnit unit) implements ThresholdSource {
    @Override
    public Thresholds thresholds(NetworkData data, ModelOptions options) {
      List<String> notes = new ArrayList<>();
      Optional<Column> source = Optional.of(data.people().require(column, "node"));
      return withGapsNoted(reading(data, options, unit, notes).own(source), notes);
    }
  }

  /** Drawn evenly between two shares. A person's draw does not depend on the order of rows. */
  record Uniform(double minimum, double maximum, long randomSeed) implements ThresholdSource {
    public Uniform {
      ModelOptions.requireThreshold(minimum, "The lowest threshold");
      ModelOptions.requireThreshold(maximum, "The highest threshold");
      if (minimum > maximum) {
        throw new BadInputException(
            "The lowest threshold, %s, is above the highest, %s. Swap them."
                .formatted(Numbers.plain(minimum), Numbers.plain(maximum)));
      }
      requireShare(maximum, "The highest threshold");
    }

    @Override
    public Thresholds thresholds(NetworkData data, ModelOptions options) {
      Draws draws = new Draws(data, randomSeed);
      double[] shares = new double[data.names().size()];
      Arrays.setAll(shares, person -> minimum + (maximum - minimum) * draws.uniform(person));
      return new Thresholds(
          shares,
          List.of(
              "Thresholds were drawn uniformly from %s to %s, with the random seed %s."
                  .formatted(Numbers.plain(minimum), Numbers.plain(maximum), randomSeed)));
    }
  }

  /** Drawn from a normal distribution, whatever the order of rows, and clipped to 0 and 1. */
  record Normal(double mean, double deviation, long randomSeed) implements ThresholdSource {
    public Normal {
      ModelOptions.requireThreshold(mean, "The mean threshold");
      requireShare(mean, "The mean threshold");
      if (!(deviation >= 0 && Double.isFinite(deviation))) {
        throw new BadInputException(
            "The standard deviation is %s. Give a number, 0 or more."
                .formatted(Numbers.plain(deviation)));
      }
      requireShare(deviation, "The standard deviation");
    }

    @Override
    public Thresholds thresholds(NetworkData data, ModelOptions options) {
      Draws draws = new Draws(data, randomSeed);
      double[] shares = new double[data.names().size()];
      Arrays.setAll(shares, person -> mean + deviation * draws.normal(person));
      long clipped = Arrays.stream(shares).filter(share -> share < 0 || share > 1).count();
      Arrays.setAll(shares, person -> Math.max(0, Math.min(1, shares[person])));
      List<String> notes = new ArrayList<>();
      notes.add(
          "Thresholds were drawn from a normal distribution with mean %s and standard deviation %s, with the random seed %s."
              .formatted(Numbers.plain(mean), Numbers.plain(deviation), randomSeed));
      if (clipped > 0) {
        notes.add(
            Words.count(clipped, "draw outside 0 to 1 was", "draws outside 0 to 1 were")
                + " moved to the nearer end.");
      }
      return new Thresholds(shares, notes);
    }
  }

  /**
   * From node columns with the private cost c and benefit b of adopting and the moral weight m:
   * {@code max(0, (c - b) / m)}. With m = 0, a person is intransigent unless b is at least c.
   */
  record MoralMotivation(String costColumn, String benefitColumn, String moralWeightColumn)
      implements ThresholdSource {
    private static final double INTRANSIGENT = 2;

    @Override
    public Thresholds thresholds(NetworkData data, ModelOptions options) {
      Column costs = data.people().require(costColumn, "node");
      Column benefits = data.people().require(benefitColumn, "node");
      Column morals = data.people().require(moralWeightColumn, "node");
      double[] shares = new double[data.names().size()];
      for (int person = 0; person < shares.length; person++) {
        String name = data.names().get(person);
        double loss =
            costs.numberOrMissing(person, () -> "The private cost of " + Cells.quoted(name))
                - benefits.numberOrMissing(person, () -> "The benefit of " + Cells.quoted(name));
        double moral =
            morals.numberOrMissing(person, () -> "The moral weight of " + Cells.quoted(name));
        if (moral < 0) {
          throw morals.error(
              "The moral weight of " + Cells.quoted(name),
              "is " + Numbers.plain(moral) + ". Give a number, 0 or more.");
        }
        shares[person] = share(loss, moral);
      }
      List<String> notes = new ArrayList<>();
      notes.add(
          "Thresholds are (%s - %s) / %s, and at least 0."
              .formatted(costs.name(), benefits.name(), morals.name()));
      return withGapsNoted(shares, notes);
    }

    private static double share(double loss, double moral) {
      if (Double.isNaN(loss) || Double.isNaN(moral)) {
        return Double.NaN;
      }
      if (loss <= 0) {
        return 0;
      }
      return Double.isFinite(loss / moral) ? loss / moral : INTRANSIGENT;
    }
  }

  private static ThresholdReading reading(
      NetworkData data, ModelOptions options, ThresholdUnit unit, List<String> notes) {
    Network network = Ties.network(data, options, new ArrayList<>());
    return new ThresholdReading(network, unit, notes);
  }

  private static Thresholds withGapsNoted(double[] shares, List<String> notes) {
    long gaps = Arrays.stream(shares).filter(Double::isNaN).count();
    if (gaps > 0) {
      notes.add(
          Words.count(gaps, "person has", "people have")
              + " a missing value, and got no threshold.");
    }
    return new Thresholds(shares, notes);
  }

  private static void requireShare(double value, String what) {
    if (value > ThresholdReading.USUAL_INTRANSIGENCE) {
      throw new BadInputException(
          "%s is %s. Give it as a share, such as 0.3 or 30%%."
              .formatted(what, Numbers.plain(value)));
    }
  }
}
