package org.stableinfluence.plan;

import java.math.BigDecimal;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

/**
 * Whom to subsidize? Locks narrow the choice of seeds but, unlike eligibility, do not change who
 * counts as convertible.
 *
 * @param lockedIn people who are seeds whatever they cost; their cost counts
 * @param lockedOut people who may not be seeds
 */
public record Question(
    Population population, Subsidy subsidy, Goal goal, Group lockedIn, Group lockedOut) {

  public Question {
    for (int person : lockedIn.toArray()) {
      if (lockedOut.contains(person) || !population.eligible().contains(person)) {
        throw new BadInputException(
            "\"%s\" is locked in as a seed but is also %s. Change one of the two."
                .formatted(
                    population.network().name(person),
                    lockedOut.contains(person) ? "locked out" : "not eligible"));
      }
    }
  }

  public Question(Population population, Subsidy subsidy, Goal goal) {
    this(population, subsidy, goal, Group.NOBODY, Group.NOBODY);
  }

  public Question withLocks(Group in, Group out) {
    return new Question(population, subsidy, goal, in, out);
  }

  /** Everyone who may be a seed, those locked in included. */
  public Group candidates() {
    return population.eligible().minus(lockedOut);
  }

  public boolean spendsBudget() {
    return goal instanceof Goal.SpendBudget;
  }

  public double lockedCost() {
    return population.cost(lockedIn);
  }

  /** What the seeds cost, apart from those locked in. */
  public double addedCost(Group seeds) {
    return population.cost(seeds.minus(lockedIn));
  }

  /**
   * The most that a budget lets seeds add to the cost of those locked in, with room for rounding.
   * It is negative if they alone cost more. Subtracting in decimals keeps a small remainder exact.
   */
  public double spendable(double budget) {
    double left =
        lockedIn.stream()
            .mapToObj(person -> BigDecimal.valueOf(population.cost(person)))
            .reduce(BigDecimal.valueOf(budget), BigDecimal::subtract)
            .doubleValue();
    return Optimality.upTo(left < 0 && budget >= lockedCost() ? 0 : left);
  }

  /** As {@link #spendable(double)} for the question's own budget; infinite without one. */
  public double spendable() {
    return goal instanceof Goal.SpendBudget spend
        ? spendable(spend.budget())
        : Double.POSITIVE_INFINITY;
  }

  /** Whether the seeds keep to the budget, in whatever order a search added up their costs. */
  public boolean affords(Group seeds) {
    return addedCost(seeds) <= spendable() * (1 + 10 * Optimality.ROUNDING);
  }
}
