package org.stableinfluence.app.run;

import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.program.Method;

/**
 * Everything that a user chooses about a network, apart from what stands in its columns.
 *
 * @param model how the network is read: columns, direction, unit and default threshold
 */
public record Settings(
    ModelOptions model, Subsidy subsidy, Goal goal, Effort effort, Method method) {
  public static final Settings DEFAULT =
      new Settings(
          ModelOptions.DEFAULT,
          Subsidy.TEMPORARY,
          Goal.CONVERT_EVERYONE,
          Effort.seconds(Effort.DEFAULT_TIME_LIMIT),
          Method.AUTO);

  public Settings withModel(ModelOptions value) {
    return new Settings(value, subsidy, goal, effort, method);
  }

  public Settings withSubsidy(Subsidy value) {
    return new Settings(model, value, goal, effort, method);
  }

  public Settings withGoal(Goal value) {
    return new Settings(model, subsidy, value, effort, method);
  }

  public Settings withEffort(Effort value) {
    return new Settings(model, subsidy, goal, value, method);
  }

  public Settings withMethod(Method value) {
    return new Settings(model, subsidy, goal, effort, value);
  }
}
