package org.stableinfluence.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stableinfluence.estimate.Query;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ThresholdSource;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionType;
import org.stableinfluence.option.Options;

/**
 * What was typed, by name, for the options that say where thresholds come from. They are declared
 * here for the command and the dialog alike.
 */
public record ThresholdArguments(Map<String, String> typed) {
  /** What thresholds can be drawn from. */
  public enum Distribution {
    UNIFORM,
    NORMAL
  }

  public static final Option ALPHA =
      share(
          "alpha",
          "Threshold",
          "",
          "One threshold for all these nodes: 0.5, 1/2 or \"50%\". A share above 1 means intransigent.");
  public static final Option COLUMN =
      column("column", "Column", "Copy the thresholds from this node column.");
  public static final Option DISTRIBUTION =
      new Option(
          "distribution",
          "Distribution",
          OptionType.choice(Distribution.class, Typed::keyword),
          "",
          "Draw the thresholds at random.",
          "");
  public static final Option MINIMUM = share("minimum", "Lowest", "0", "The lowest uniform draw.");
  public static final Option MAXIMUM =
      share("maximum", "Highest", "1", "The highest uniform draw.");
  public static final Option MEAN = share("mean", "Mean", "0.5", "The mean of the normal draws.");
  public static final Option DEVIATION =
      share(
          "deviation",
          "Standard deviation",
          "0.1",
          "The standard deviation of the normal draws, which are clipped to 0 and 1.");
  public static final Option PRIVATE_COST =
      column(
          "privateCost",
          "Private cost",
          "The node column with the private cost of adopting. The threshold is (cost - benefit) / moral weight, and at least 0.");
  public static final Option BENEFIT =
      column(
          "benefit",
          "Private benefit",
          "The node column with what a person gains by adopting, whatever others do.");
  public static final Option MORAL_WEIGHT =
      column(
          "moralWeight",
          "Moral weight",
          "The node column with what a person gains by adopting when all their contacts have.");

  static final List<Option> ALL =
      List.of(
          ALPHA,
          COLUMN,
          Options.UNIT,
          DISTRIBUTION,
          MINIMUM,
          MAXIMUM,
          MEAN,
          DEVIATION,
          Options.RANDOM_SEED,
          PRIVATE_COST,
          BENEFIT,
          MORAL_WEIGHT);

  private static Option share(String name, String label, String usual, String meaning) {
    return new Option(name, label, OptionType.SHARE, usual, meaning, "");
  }

  private static Option column(String name, String label, String meaning) {
    return new Option(name, label, OptionType.text("COLUMN"), "", meaning, "");
  }

  /** Exactly one source must have been given. */
  public ThresholdSource source() {
    List<ThresholdSource> given = new ArrayList<>();
    if (has(ALPHA)) {
      given.add(new ThresholdSource.Constant(unit().read(text(ALPHA)), unit()));
    }
    if (has(COLUMN)) {
      given.add(new ThresholdSource.FromColumn(text(COLUMN), unit()));
    }
    if (has(DISTRIBUTION)) {
      given.add(drawn());
    }
    if (has(PRIVATE_COST) && has(BENEFIT) && has(MORAL_WEIGHT)) {
      given.add(
          new ThresholdSource.MoralMotivation(
              text(PRIVATE_COST), text(BENEFIT), text(MORAL_WEIGHT)));
    } else if (has(PRIVATE_COST) || has(BENEFIT) || has(MORAL_WEIGHT)) {
      throw new BadInputException(
          "To derive thresholds, name three columns: privateCost, benefit and moralWeight.");
    }
    if (given.size() != 1) {
      throw new BadInputException(
          "Say in one way where the thresholds come from: alpha, column, distribution, or privateCost with benefit and moralWeight.");
    }
    return given.get(0);
  }

  /**
   * Asks what a threshold above 1 means, unless its unit was given.
   *
   * @throws Query whose answers are threshold units
   */
  public void requireClear() {
    double alpha = has(ALPHA) && unit() == ThresholdUnit.AUTO ? unit().read(text(ALPHA)) : 0;
    if (alpha > 1) {
      String number = Numbers.plain(alpha);
      List<Query.Answer> answers = new ArrayList<>();
      if (alpha % 1 == 0) {
        answers.add(new Query.Answer("they need " + number + " contacts", "count"));
      }
      answers.add(new Query.Answer("they need " + number + "% of their contacts", "percent"));
      answers.add(new Query.Answer("they never adopt unaided", "share"));
      throw new Query(
          "A share of contacts is at most 1. What does the threshold " + number + " mean?",
          Options.UNIT,
          answers);
    }
  }

  private ThresholdSource drawn() {
    long seed = Typed.whole(text(Options.RANDOM_SEED), "The random seed");
    return switch (Typed.choice(text(DISTRIBUTION), "The distribution", Distribution.class)) {
      case UNIFORM ->
          new ThresholdSource.Uniform(
              Cells.number(text(MINIMUM), "The lowest threshold"),
              Cells.number(text(MAXIMUM), "The highest threshold"),
              seed);
      case NORMAL ->
          new ThresholdSource.Normal(
              Cells.number(text(MEAN), "The mean threshold"),
              Cells.number(text(DEVIATION), "The standard deviation"),
              seed);
    };
  }

  private ThresholdUnit unit() {
    return Typed.choice(text(Options.UNIT), "The threshold unit", ThresholdUnit.class);
  }

  private boolean has(Option option) {
    return typed.containsKey(option.name());
  }

  private String text(Option option) {
    return typed.getOrDefault(option.name(), option.usual());
  }
}
