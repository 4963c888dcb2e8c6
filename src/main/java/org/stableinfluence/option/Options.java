package org.stableinfluence.option;

import static org.stableinfluence.option.OptionType.AMOUNT;
import static org.stableinfluence.option.OptionType.COUNT;
import static org.stableinfluence.option.OptionType.COUNT_OR_NONE;
import static org.stableinfluence.option.OptionType.SHARE;
import static org.stableinfluence.option.OptionType.WHOLE;

import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.UncertaintyOptions;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.program.Method;

/**
 * The options of the model, the subsidy and the search. Those of the goal are in {@link
 * GoalOptions}.
 */
public final class Options {
  public static final OptionSet<ModelOptions> MODEL = new OptionSet<>(ModelOptions.DEFAULT);

  /** Not in Cytoscape, where the app edits its own subsidy column. */
  public static final OptionSet<ModelOptions> FILE_MODEL = new OptionSet<>(ModelOptions.DEFAULT);

  public static final OptionSet<Subsidy> SUBSIDY = new OptionSet<>(Subsidy.TEMPORARY);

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

  public static final Option ALPHA_SD =
      doubt(
          "alphaSd",
          "Threshold error",
          OptionType.orNone(SHARE),
          UncertaintyOptions::deviation,
          UncertaintyOptions::withDeviation,
          "How far a real threshold typically lies from the recorded one, such as 0.1: the standard deviation of a normal error, in the thresholds' unit.",
          "In each world, each threshold had an independent normal error with standard deviation %s; shares were kept above 0 and at most 1, and counts of contacts rounded up.");
  public static final Option ALPHA_RANGE =
      doubt(
          "alphaRange",
          "Threshold range",
          OptionType.text("LOW,HIGH").unless(""),
          UncertaintyOptions::range,
          UncertaintyOptions::withRange,
          "Each threshold may lie anywhere between two ends, such as 0.3,0.7. Each end is a number or a node column.",
          "In each world, each threshold was drawn uniformly from its range (%s); the thresholds given above are the midpoints.");
  public static final Option WORLDS =
      doubt(
          "worlds",
          "Table of worlds",
          OptionType.text("FILE").unless(""),
          UncertaintyOptions::worlds,
          UncertaintyOptions::withWorlds,
          "A column of thresholds for each equally likely world. On the command line, a file with these and a name column. In Cytoscape, node columns such as draw1,draw2 or draw*.",
          "Each world had its own given thresholds (%s).");
  public static final Option REFUSAL =
      doubt(
          "refusal",
          "Chance of refusal",
          SHARE.unless(0.0),
          UncertaintyOptions::refusal,
          UncertaintyOptions::withRefusal,
          "Each seed declines with this chance, such as 0.2, and follows the rule like anyone. The cost is spent all the same.",
          "Each seed declined the subsidy with probability %s.");
  public static final Option ADOPTERS =
      column(
          MODEL,
          Attribute.ADOPTERS,
          "Adopted already",
          "A node column of yes and no. These people stay green while the subsidy lasts, cost nothing and are not seeds.");
  public static final Option GROUPS =
      column(
          MODEL,
          Attribute.GROUP,
          "Groups",
          "A node column, such as village or grade, by which to break the results down and share out a budget.");

  public static final Option DURATION =
      SUBSIDY.add(
          "duration",
          "Duration",
          COUNT_OR_NONE,
          Subsidy::duration,
          Subsidy::withDuration,
          "The seeds are held green for this many steps. Without it, until adoption stops growing.");
  public static final Option IRREVERSIBLE =
      SUBSIDY.add(
          "irreversible",
          "Nobody goes back",
          OptionType.SWITCH,
          Subsidy::irreversible,
          Subsidy::withIrreversible,
          "Whoever adopts stays green, seeds included, as in most other threshold models.",
          "Unlike in that model, adoption was irreversible: nobody went back, seeds included.");
  public static final Option HORIZON =
      SUBSIDY.add(
          "horizon",
          "Horizon",
          COUNT_OR_NONE,
          Subsidy::horizon,
          Subsidy::withHorizon,
          "Count adoption at this step, not in the long term. Without a duration, the subsidy lasts until then.");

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
              new Effort(
                  effort.timeLimit(), work, effort.threads(), effort.randomSeed(), effort.draws()),
          "Stands in for the time limit: the work limit of an earlier run repeats that run exactly.");
  public static final Option THREADS =
      EFFORT.add(
          "threads",
          "Thread count",
          COUNT,
          Effort::threads,
          Effort::withThreads,
          "How many processor cores to use; at first all.");

  public static final Option DRAWS =
      EFFORT.add(
          "draws",
          "Draws",
          COUNT_OR_NONE,
          Effort::draws,
          (effort, draws) ->
              new Effort(
                  effort.timeLimit(),
                  effort.workLimit(),
                  effort.threads(),
                  effort.randomSeed(),
                  draws),
          "With uncertainty, in how many fresh worlds to judge the seeds. Without it, 10,000, or on a large network as few as 1,000. In a study, also how many random sets or noisy copies to try; there the default is 1,000.");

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

  private static <T> Option doubt(
      String name,
      String label,
      OptionType<T> type,
      Function<UncertaintyOptions, T> get,
      BiFunction<UncertaintyOptions, T, UncertaintyOptions> set,
      String meaning,
      String sentence) {
    return MODEL.add(
        name,
        label,
        type,
        model -> get.apply(model.uncertainty()),
        (model, value) -> model.withUncertainty(set.apply(model.uncertainty(), value)),
        meaning,
        sentence);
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
      case OJALGO -> "Integer program on ojAlgo alone";
    };
  }
}
