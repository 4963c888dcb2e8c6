package org.stableinfluence.plan;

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
}
