package org.stableinfluence.plan;

import java.util.OptionalInt;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;

/** Decides whether a question has any answer. More seeds never hurt, so one run settles it. */
public final class Reachability {
  private Reachability() {}

  /**
   * Returns the convertible people.
   *
   * @throws NoPlanException if no seeds meet the deadline or the locks
   */
  public static Group check(Question question) {
    Population population = question.population();
    Trajectory best = Simulator.run(population, question.subsidy(), population.eligible());
    Group convertible = best.lasting();
    if (question.goal() instanceof Goal.SpendBudget goal) {
      if (question.spendable() < 0) {
        throw new NoPlanException(
            "The people locked in cost %s, more than the budget of %s. Raise the budget or unlock some."
                .formatted(Numbers.plain(question.lockedCost()), Numbers.plain(goal.budget())));
      }
    } else if (question.goal() instanceof Goal.ConvertEveryone goal) {
      if (!question.lockedOut().isEmpty()) {
        best = Simulator.run(population, question.subsidy(), question.candidates());
      }
      OptionalInt earliest = best.greenFrom(convertible);
      if (earliest.isEmpty()) {
        int missed = convertible.minus(best.lasting()).toArray()[0];
        throw new NoPlanException(
            "No plan converts \"%s\" without the people who are locked out. Unlock some of them."
                .formatted(population.network().name(missed)));
      }
      if (earliest.getAsInt() > goal.deadline().orElse(Integer.MAX_VALUE)) {
        throw new NoPlanException(
            "No plan meets the deadline of step "
                + goal.deadline().getAsInt()
                + ": with every possible seed subsidized, conversion takes until step "
                + earliest.getAsInt()
                + ". Move the deadline there, or let more people be subsidized.");
      }
    }
    return convertible;
  }
}
