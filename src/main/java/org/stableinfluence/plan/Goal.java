package org.stableinfluence.plan;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.stableinfluence.dynamics.Aim;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Numbers;

/** What the planner wants. */
public sealed interface Goal {
  double DEFAULT_CONFIDENCE = 0.9;
  Goal CONVERT_EVERYONE = new ConvertEveryone(OptionalInt.empty());

  /** The goal that a user's options state: without a budget, to convert everyone. */
  static Goal of(OptionalDouble budget, OptionalInt deadline) {
    OptionalDouble none = OptionalDouble.empty();
    return of(budget, none, none, deadline, none);
  }

  /** The goal that a user's options state: without a budget or a reach, to convert everyone. */
  static Goal of(
      OptionalDouble budget,
      OptionalDouble budgetPerGroup,
      OptionalDouble reach,
      OptionalInt deadline,
      OptionalDouble confidence) {
    boolean spends = budget.isPresent() || budgetPerGroup.isPresent();
    if (deadline.isPresent() && (spends || reach.isPresent())) {
      throw new BadInputException(
          spends
              ? "A deadline applies only to converting everyone. Give a budget or a deadline, not both."
              : "A deadline applies only to converting everyone. To reach a share by some step, give that step as the horizon.");
    }
    if (spends && reach.isPresent()) {
      throw new BadInputException(
          "A budget asks for the most adoption, and a reach for the least cost. Give one of them, not both.");
    }
    if (spends && confidence.isPresent()) {
      throw new BadInputException(
          "A confidence applies only to a reach or to converting everyone: a budget buys the most adoption on average. Leave out one of them.");
    }
    if (spends) {
      budget.ifPresent(total -> requireAmount("The budget", total));
      return new SpendBudget(budget.orElse(Double.POSITIVE_INFINITY), budgetPerGroup);
    }
    double chance = confidence.orElse(DEFAULT_CONFIDENCE);
    return reach.isPresent()
        ? new Reach(reach.getAsDouble(), chance)
        : new ConvertEveryone(deadline, chance);
  }

  /** What a run must achieve in one world; nothing, under a budget. */
  Aim aim();

  /** The share of worlds in which the aim must be met. Without worlds it plays no part. */
  double confidence();

  /**
   * The cheapest seeds that leave every convertible person green throughout the final cycle.
   *
   * @param deadline the step from which they must all be green
   */
  record ConvertEveryone(OptionalInt deadline, double confidence) implements Goal {
    public ConvertEveryone {
      if (deadline.orElse(0) < 0) {
        throw new BadInputException(
            "The deadline is " + deadline.getAsInt() + ". Give a step, 0 or later.");
      }
      requireShare("The confidence", confidence);
    }

    public ConvertEveryone(OptionalInt deadline) {
      this(deadline, DEFAULT_CONFIDENCE);
    }

    @Override
    public Aim aim() {
      return Aim.everyone(deadline);
    }
  }

  /** The cheapest seeds with which adoption is at least this share of all people. */
  record Reach(double share, double confidence) implements Goal {
    public Reach {
      requireShare("The reach", share);
      requireShare("The confidence", confidence);
    }

    public Reach(double share) {
      this(share, DEFAULT_CONFIDENCE);
    }

    @Override
    public Aim aim() {
      return Aim.reach(share);
    }
  }

  /**
   * The most long-term adoption, on average over any worlds, for a cost within the budget.
   *
   * @param budget for all seeds together; infinite if there is only one for each group
   */
  record SpendBudget(double budget, OptionalDouble perGroup) implements Goal {
    public SpendBudget {
      if (perGroup.isEmpty() || budget != Double.POSITIVE_INFINITY) {
        requireAmount("The budget", budget);
      }
      perGroup.ifPresent(each -> requireAmount("The budget for each group", each));
    }

    public SpendBudget(double budget) {
      this(budget, OptionalDouble.empty());
    }

    @Override
    public Aim aim() {
      return Aim.NONE;
    }

    @Override
    public double confidence() {
      return DEFAULT_CONFIDENCE;
    }

    public boolean hasTotal() {
      return Double.isFinite(budget);
    }

    /** The most that seeds may cost: the budget, and room for rounding in their sum. */
    public double limit() {
      return Optimality.upTo(budget);
    }
  }

  private static void requireAmount(String what, double amount) {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new BadInputException(
          what + " is " + Numbers.plain(amount) + ". Give a number, 0 or more.");
    }
  }

  private static void requireShare(String what, double share) {
    if (!(share > 0 && share <= 1)) {
      throw new BadInputException(
          "%s is %s. Give a share above 0 and at most 1, such as 0.8."
              .formatted(what, Numbers.plain(share)));
    }
  }
}
