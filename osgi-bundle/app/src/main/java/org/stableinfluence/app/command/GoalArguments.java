package org.stableinfluence.app.command;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cytoscape.work.Tunable;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Typed;
import org.stableinfluence.plan.Goal;

/** The options on what the planner wants. */
public final class GoalArguments {
  @Tunable(
      description = "Budget",
      longDescription =
          "Spend at most this much on the most long-term adoption. With `none`, convert everyone as cheaply as possible.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String budget;

  @Tunable(
      description = "Deadline",
      longDescription =
          "Everyone convertible must be green from this step on; or `none`. Not with a budget.",
      exampleStringValue = "none",
      context = "nogui")
  public @Nullable String deadline;

  /** The goal asked for, or else the given one. */
  public Goal or(Goal base) {
    if (budget == null && deadline == null) {
      return base;
    }
    OptionalInt step = Typed.countOrNone(Objects.toString(deadline, ""), "The deadline");
    if (budget == null || Typed.isNone(budget)) {
      boolean keepsBudget = budget == null && step.isEmpty() && base instanceof Goal.SpendBudget;
      boolean keepsDeadline = deadline == null && base instanceof Goal.ConvertEveryone;
      return keepsBudget || keepsDeadline ? base : new Goal.ConvertEveryone(step);
    }
    return Goal.of(OptionalDouble.of(Typed.amount(budget, "The budget")), step);
  }
}
