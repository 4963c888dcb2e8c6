package org.stableinfluence.option;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;

/** Everything that a user chooses about a network, apart from what stands in its columns. */
public record Settings(
    ModelOptions model, Subsidy subsidy, Goal goal, Effort effort, Method method) {
  public static final Settings DEFAULT =
      new Settings(
          ModelOptions.DEFAULT,
          Subsidy.TEMPORARY,
          Goal.CONVERT_EVERYONE,
          Effort.seconds(Effort.DEFAULT_TIME_LIMIT),
          Method.AUTO);

  /** The options that the dynamics depend on. */
  public static final List<Option> OF_DYNAMICS = join(Options.MODEL.list(), Options.SUBSIDY.list());

  /** Those of a simulation: over worlds, also what counts as a success, and the draws. */
  public static final List<Option> OF_SIMULATION =
      join(
          OF_DYNAMICS,
          List.of(GoalOptions.REACH, Options.DRAWS, Options.RANDOM_SEED, Options.THREADS));

  /** Those of a study: also the goal and the effort. */
  public static final List<Option> OF_STUDY =
      join(OF_DYNAMICS, join(GoalOptions.ALL.list(), Options.EFFORT.list()));

  public static final List<Option> ALL = join(OF_STUDY, Options.METHOD.list());

  public static List<Option> join(List<Option> some, List<Option> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }

  /** With what was typed, by the options' names, laid over these settings. */
  public Settings with(Map<String, String> typed) {
    ModelOptions read = Options.FILE_MODEL.over(Options.MODEL.over(model, typed), typed);
    String alpha = typed.get(Options.ALPHA.name());
    return new Settings(
        // Whether a percentage is in order depends on the unit, which is known only now.
        alpha == null ? read : read.withAlpha(alpha),
        Options.SUBSIDY.over(subsidy, typed),
        GoalOptions.ALL.over(goal, typed),
        Options.EFFORT.over(effort, typed),
        Options.METHOD.over(method, typed));
  }

  /** The options that are not absent, as in an answer's settings. */
  public ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Options.MODEL.write(json, model);
    Options.SUBSIDY.write(json, subsidy);
    GoalOptions.ALL.write(json, goal);
    Options.EFFORT.write(json, effort);
    Options.METHOD.write(json, method);
    return json;
  }

  /** The option's value as it could be typed; empty if it is absent. */
  public String text(Option option) {
    return OptionSet.text(json().path(option.name()));
  }

  public Settings withModel(ModelOptions value) {
    return new Settings(value, subsidy, goal, effort, method);
  }

  public Settings withQuestion(Subsidy newSubsidy, Goal newGoal) {
    return new Settings(model, newSubsidy, newGoal, effort, method);
  }

  public Settings withEffort(Effort value) {
    return new Settings(model, subsidy, goal, value, method);
  }

  public Settings withMethod(Method value) {
    return new Settings(model, subsidy, goal, effort, value);
  }
}
