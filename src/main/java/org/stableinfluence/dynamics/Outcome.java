package org.stableinfluence.dynamics;

import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

/** What subsidizing some seeds did, set against who could have been converted at all. */
public record Outcome(
    Population population, Subsidy subsidy, Group seeds, Trajectory trajectory, Group convertible) {

  /** Runs the dynamics. Those who have adopted already do not count as seeds. */
  public static Outcome of(Population population, Subsidy subsidy, Group seeds) {
    return new Outcome(
        population,
        subsidy,
        seeds.minus(population.adopters()),
        Simulator.run(population, subsidy, seeds),
        Simulator.convertible(population, subsidy));
  }

  public double cost() {
    return population.cost(seeds);
  }

  public double longTermAdoption() {
    return trajectory.longTermAdoption();
  }

  /** Whether every convertible person is green throughout the final cycle. */
  public boolean convertsEveryone() {
    return trajectory.lasting().containsAll(convertible);
  }

  public Role role(int person) {
    if (seeds.contains(person)) {
      return Role.SEED;
    }
    double adoption = trajectory.longTermAdoption(person);
    if (adoption > 0) {
      return adoption == 1 ? Role.LASTING : Role.ALTERNATING;
    }
    if (!convertible.contains(person)) {
      return Role.UNCONVERTIBLE;
    }
    return trajectory.firstAdoptionStep(person).isPresent() ? Role.LAPSED : Role.NEVER_REACHED;
  }
}
