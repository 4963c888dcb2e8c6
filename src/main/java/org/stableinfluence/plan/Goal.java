package org.stableinfluence.plan;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;

/** What the planner wants. */
public sealed interface Goal {
  Goal CONVERT_EVERYONE = new ConvertEveryone(OptionalInt.empty());

  /** The goal that a user's options state: without a budget, to convert everyone. */
  static Goal of(OptionalDouble budget, OptionalInt deadline) {
    if (budget.isPresent() && deadline.isPresent()) {
      throw new BadInputException(
          "A deadline applies only to converting everyone. Give a budget or a deadline, not both.");
    }
    return budget.isPresent()
        ? new SpendBudget(budget.getAsDouble())
        : new ConvertEveryone(deadline);
  }

  /**
   * The cheapest seeds that leave every convertible person green throughout the final cycle.
   *
   * @param deadline the step from which they must all be green
   */
  record ConvertEveryone(OptionalInt deadline) implements Goal {
    public ConvertEveryone {
      if (deadline.orElse(0) < 0) {
        throw new BadInputException(
            "The deadline is " + deadline.getAsInt() + ". Give a step, 0 or later.");
      }
    }
  }

  /** The most long-term adoption for a cost within the budget. */
  record SpendBudget(double budget) implements Goal {
    public SpendBudget {
      if (!(budget >= 0 && Double.isFinite(budget))) {
        throw new BadInputException(
            "The budget is " + Numbers.plain(budget) + ". Give a number, 0 or more.");
      }
    }

    /** The most that seeds may cost: the budget, and room for rounding in their sum. */
    public double limit() {
      return Optimality.upTo(budget);
    }
  }
}
