package org.stableinfluence.option;

import static org.stableinfluence.option.OptionType.AMOUNT_OR_NONE;
import static org.stableinfluence.option.OptionType.COUNT_OR_NONE;
import static org.stableinfluence.option.OptionType.SHARE;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stableinfluence.plan.Goal;

/** The options of the goal. Giving one withdraws those of another kind of goal. */
public final class GoalOptions {
  public static final OptionSet<Goal> ALL = new OptionSet<>(Goal.CONVERT_EVERYONE);

  private static final OptionalDouble NONE = OptionalDouble.empty();

  public static final Option BUDGET =
      ALL.add(
          "budget",
          "Budget",
          AMOUNT_OR_NONE,
          GoalOptions::total,
          (goal, total) -> spending(goal, total, perGroup(goal)),
          "Convert as many as this cost allows. Unless you give costs, it is a number of seeds. Without it, convert everyone.");
  public static final Option BUDGET_PER_GROUP =
      ALL.add(
          "budgetPerGroup",
          "Budget per group",
          AMOUNT_OR_NONE,
          GoalOptions::perGroup,
          (goal, each) -> spending(goal, total(goal), each),
          "The seeds in each group cost at most this much. A budget may cap the total too.");
  public static final Option REACH =
      ALL.add(
          "reach",
          "Share to reach",
          OptionType.orNone(SHARE),
          goal -> goal.aim().share(),
          (goal, share) ->
              share.equals(goal.aim().share())
                  ? goal
                  : aiming(share, OptionalInt.empty(), goal.confidence()),
          "Find the cheapest seeds with which this share of all people adopts, such as 0.8 or 80%.");
  public static final Option DEADLINE =
      ALL.add(
          "deadline",
          "Deadline",
          COUNT_OR_NONE,
          goal -> goal.aim().deadline(),
          (goal, step) ->
              step.equals(goal.aim().deadline()) ? goal : aiming(NONE, step, goal.confidence()),
          "Everyone who can be converted must be green from this step on. Not with a budget.",
          "Everyone had to be converted by step %s.");
  public static final Option CONFIDENCE =
      ALL.add(
          "confidence",
          "Confidence",
          SHARE.unless(Goal.DEFAULT_CONFIDENCE),
          Goal::confidence,
          (goal, chance) ->
              chance == goal.confidence()
                  ? goal
                  : Goal.of(
                      total(goal),
                      perGroup(goal),
                      goal.aim().share(),
                      goal.aim().deadline(),
                      OptionalDouble.of(chance)),
          "With uncertainty, the share of worlds in which everyone must convert, or the share be reached. Without it, 0.9.");

  private GoalOptions() {}

  private static OptionalDouble total(Goal goal) {
    return goal instanceof Goal.SpendBudget spend && spend.hasTotal()
        ? OptionalDouble.of(spend.budget())
        : NONE;
  }

  private static OptionalDouble perGroup(Goal goal) {
    return goal instanceof Goal.SpendBudget spend ? spend.perGroup() : NONE;
  }

  private static Goal spending(Goal old, OptionalDouble total, OptionalDouble each) {
    return total.equals(total(old)) && each.equals(perGroup(old))
        ? old
        : Goal.of(total, each, NONE, OptionalInt.empty(), NONE);
  }

  private static Goal aiming(OptionalDouble share, OptionalInt deadline, double confidence) {
    return Goal.of(NONE, NONE, share, deadline, OptionalDouble.of(confidence));
  }
}
