package org.stableinfluence.option;

import static org.stableinfluence.option.OptionType.AMOUNT;
import static org.stableinfluence.option.OptionType.AMOUNT_OR_NONE;
import static org.stableinfluence.option.OptionType.COUNT;
import static org.stableinfluence.option.OptionType.COUNT_OR_NONE;
import static org.stableinfluence.option.OptionType.SHARE;
import static org.stableinfluence.option.OptionType.WHOLE;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;

/** The options of the model, the question and the search. */
public final class Options {
  public static final OptionSet<ModelOptions> MODEL = new OptionSet<>(ModelOptions.DEFAULT);

  /** Not in Cytoscape, where the app edits its own subsidy column. */
  public static final OptionSet<ModelOptions> FILE_MODEL = new OptionSet<>(ModelOptions.DEFAULT);

  public static final OptionSet<Subsidy> SUBSIDY = new OptionSet<>(Subsidy.TEMPORARY);
  public static final OptionSet<Goal> GOAL = new OptionSet<>(Goal.CONVERT_EVERYONE);
  public static final OptionSet<Effort> EFFORT =
      new OptionSet<>(Effort.seconds(Effort.DEFAULT_TIME_LIMIT));
  public static final OptionSet<Method> METHOD = new OptionSet<>(Method.AUTO);

  public static final Option ALPHA =
      MODEL.add(
          "alpha",
          "Threshold",
          SHARE,
          ModelOptions::alpha,
          ModelOptions::withAlpha,
          "The share of their contacts that people need before they adopt: 0.5, 50% or 1/2. It holds for all who have no threshold of their own. Above 1, they never adopt unaided.");
  public static final Option UNIT =
      MODEL.add(
          "thresholdUnit",
          "Threshold unit",
          OptionType.choice(ThresholdUnit.class, ThresholdUnit::label),
          ModelOptions::unit,
          ModelOptions::withUnit,
          "What a bare number means as a threshold.");
  public static final Option DIRECTION =
      MODEL.add(
          "direction",
          "Direction",
          OptionType.choice(Direction.class, Options::label),
          ModelOptions::direction,
          ModelOptions::withDirection,
          "Which way influence runs along an edge. Forward is from source to target. If A named B as an adviser, it is the reverse.");
  public static final Option ALPHA_COLUMN =
      column(
          MODEL,
          Attribute.ALPHA,
          "Thresholds",
          "A node column with each person's threshold, in place of alpha.");

  public static final Option DURATION =
      SUBSIDY.add(
          "duration",
          "Duration",
          COUNT_OR_NONE,
          Subsidy::duration,
          (subsidy, steps) -> new Subsidy(steps),
          "The seeds are held green for this many steps. Without it, until adoption stops growing.");
  public static final Option BUDGET =
      GOAL.add(
          "budget",
          "Budget",
          AMOUNT_OR_NONE,
          Options::budget,
          (goal, budget) ->
              budget.equals(budget(goal)) ? goal : Goal.of(budget, OptionalInt.empty()),
          "Convert as many as this cost allows. Unless you give costs, it is a number of seeds. Without it, convert everyone.");
  public static final Option DEADLINE =
      GOAL.add(
          "deadline",
          "Deadline",
          COUNT_OR_NONE,
          Options::deadline,
          (goal, step) -> step.equals(deadline(goal)) ? goal : new Goal.ConvertEveryone(step),
          "Everyone who can be converted must be green from this step on. Not with a budget.",
          "Everyone had to be converted by step %s.");

  public static final Option TIME_LIMIT =
      EFFORT.add(
          "timeLimit",
          "Time limit",
          AMOUNT,
          Effort::timeLimit,
          Effort::withTimeLimit,
          "After this many seconds, the best plan so far is the answer.");
  public static final Option RANDOM_SEED =
      EFFORT.add(
          "randomSeed",
          "Random seed",
          WHOLE,
          Effort::randomSeed,
          Effort::withRandomSeed,
          "Fixes the random choices, so that a run can be repeated.");
  public static final Option WORK_LIMIT =
      EFFORT.add(
          "workLimit",
          "Work limit",
          WHOLE.as(OptionalLong::of, OptionalLong::getAsLong).unless(OptionalLong.empty()),
          Effort::workLimit,
          (effort, work) ->
              new Effort(effort.timeLimit(), work, effort.threads(), effort.randomSeed()),
          "Stands in for the time limit: the work limit of an earlier run repeats that run exactly.");
  public static final Option THREADS =
      EFFORT.add(
          "threads",
          "Thread count",
          COUNT,
          Effort::threads,
          Effort::withThreads,
          "How many processor cores to use; at first all.");

  static {
    column(
        MODEL,
        Attribute.WEIGHT,
        "Tie weights",
        "An edge column with the strength of each tie. Without it every tie counts the same.");
    column(
        MODEL,
        Attribute.TIE_FILTER,
        "Tie filter",
        "An edge column in which 0, no or an empty cell marks an edge that is not a tie.");
    column(
        MODEL,
        Attribute.COST,
        "Costs",
        "A node column with what it costs to subsidize each person, in place of cost.");
    column(
        MODEL,
        Attribute.ELIGIBLE,
        "Eligible",
        "A node column of yes and no that says who may be subsidized, in place of eligible.");
    column(
        FILE_MODEL,
        Attribute.SUBSIDY,
        "Subsidy",
        "A node column of yes and no that marks your own seeds, in place of subsidy.");
    METHOD.add(
        "method",
        "Method",
        OptionType.choice(Method.class, Options::label),
        method -> method,
        (old, method) -> method,
        "The integer program on ojAlgo alone is slower, and gives a second opinion on a proof. The paper's time-indexed program suits only very small networks.");
  }

  private Options() {}

  private static Option column(
      OptionSet<ModelOptions> set, Attribute attribute, String label, String meaning) {
    return set.add(
        attribute.optionName(),
        label,
        OptionType.column(attribute),
        model -> model.columns().getOrDefault(attribute, ""),
        (model, name) -> model.withColumn(attribute, name),
        meaning);
  }

  private static OptionalDouble budget(Goal goal) {
    return goal instanceof Goal.SpendBudget spend
        ? OptionalDouble.of(spend.budget())
        : OptionalDouble.empty();
  }

  private static OptionalInt deadline(Goal goal) {
    return goal instanceof Goal.ConvertEveryone convert ? convert.deadline() : OptionalInt.empty();
  }

  public static String label(Direction direction) {
    return switch (direction) {
      case IGNORE -> "Both ways";
      case FORWARD -> "From source to target";
      case REVERSE -> "From target to source";
    };
  }

  private static String label(Method method) {
    return switch (method) {
      case AUTO -> "The fastest";

      case TIME_INDEXED -> "The paper's time-indexed program";
      default -> "Integer program on ojAlgo alone";
    };
  }
}
