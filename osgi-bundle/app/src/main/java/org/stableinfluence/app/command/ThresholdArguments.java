package org.stableinfluence.app.command;

import java.util.ArrayList;
import java.util.List;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;

/** The options that say where thresholds come from. Exactly one source must be given. */
public final class ThresholdArguments {
  /** What thresholds can be drawn from. */
  enum Distribution {
    UNIFORM,
    NORMAL
  }

  @Tunable(
      description = "Threshold",
      longDescription =
          "One threshold for all these nodes: 0.5, 1/2 or \"50%\" (in quotation marks). Above 1 means intransigent.",
      exampleStringValue = "0.5",
      context = "nogui")
  public @Nullable String alpha;

  @Tunable(
      description = "Column",
      longDescription = "Copy the thresholds from this node column.",
      context = "nogui")
  public @Nullable String column;

  @Tunable(
      description = "Threshold unit",
      longDescription =
          "What bare numbers in `alpha` or `column` mean: `auto` (the default), `share`, `percent` or `count` (of contacts).",
      context = "nogui")
  public String thresholdUnit = "auto";

  @Tunable(
      description = "Distribution",
      longDescription = "Draw the thresholds: `uniform` or `normal`.",
      context = "nogui")
  public @Nullable String distribution;

  @Tunable(
      description = "Minimum",
      longDescription = "The lowest uniform draw; by default 0.",
      context = "nogui")
  public String minimum = "0";

  @Tunable(
      description = "Maximum",
      longDescription = "The highest uniform draw; by default 1.",
      context = "nogui")
  public String maximum = "1";

  @Tunable(
      description = "Mean",
      longDescription = "The mean of the normal draws; by default 0.5.",
      context = "nogui")
  public String mean = "0.5";

  @Tunable(
      description = "Standard deviation",
      longDescription =
          "The standard deviation of the normal draws, which are clipped to 0 and 1; by default 0.1.",
      context = "nogui")
  public String deviation = "0.1";

  @Tunable(
      description = "Random seed",
      longDescription = "The same random seed gives the same draws; by default 1.",
      context = "nogui")
  public String randomSeed = "1";

  @Tunable(
      description = "Private cost column",
      longDescription =
          "Derive the thresholds as max(0, (cost - benefit) / moral weight). This node column has the private cost of adopting.",
      context = "nogui")
  public @Nullable String privateCost;

  @Tunable(
      description = "Private benefit column",
      longDescription = "The node column with the private benefit of adopting.",
      context = "nogui")
  public @Nullable String benefit;

  @Tunable(
      description = "Moral weight column",
      longDescription = "The node column with the moral weight.",
      context = "nogui")
  public @Nullable String moralWeight;

  ThresholdSource source() {
    ThresholdUnit unit = Typed.choice(thresholdUnit, "The threshold unit", ThresholdUnit.class);
    List<ThresholdSource> given = new ArrayList<>();
    if (alpha != null) {
      given.add(new ThresholdSource.Constant(unit.read(alpha), unit));
    }
    if (column != null) {
      given.add(new ThresholdSource.FromColumn(column, unit));
    }
    if (distribution != null) {
      given.add(drawn(Typed.choice(distribution, "The distribution", Distribution.class)));
    }
    if (privateCost != null && benefit != null && moralWeight != null) {
      given.add(new ThresholdSource.MoralMotivation(privateCost, benefit, moralWeight));
    } else if (privateCost != null || benefit != null || moralWeight != null) {
      throw new BadInputException(
          "To derive thresholds, name three columns: privateCost, benefit and moralWeight.");
    }
    if (given.size() != 1) {
      throw new BadInputException(
          "Say in one way where the thresholds come from: alpha, column, distribution, or privateCost with benefit and moralWeight.");
    }
    return given.get(0);
  }

  private ThresholdSource drawn(Distribution shape) {
    long seed = Typed.whole(randomSeed, "The random seed");
    return shape == Distribution.UNIFORM
        ? new ThresholdSource.Uniform(
            Cells.number(minimum, "The lowest threshold"),
            Cells.number(maximum, "The highest threshold"),
            seed)
        : new ThresholdSource.Normal(
            Cells.number(mean, "The mean threshold"),
            Cells.number(deviation, "The standard deviation"),
            seed);
  }
}
