package org.stableinfluence.app.network;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Question;

/**
 * A Cytoscape network at one moment, as the engine sees it. Immutable.
 *
 * @param notes sentences on what was merged, ignored or assumed
 * @param missingThreshold those who have no threshold of their own and were given the default
 */
public record Snapshot(
    Population population,
    Roster roster,
    List<String> notes,
    Group missingThreshold,
    Group subsidized,
    Group lockedIn,
    Group lockedOut) {

  /** The question about these people, with their locks. */
  public Question question(Subsidy subsidy, Goal goal) {
    return new Question(population, subsidy, goal, lockedIn, lockedOut);
  }

  /** Whether both have the same nodes, with the same names and ties. */
  public boolean hasSameNetwork(Snapshot other) {
    Network mine = population.network();
    Network theirs = other.population.network();
    return roster.equals(other.roster)
        && mine.directed() == theirs.directed()
        && mine.weighted() == theirs.weighted()
        && mine.names().equals(theirs.names())
        && everyone(person -> sameTies(mine.influencers(), theirs.influencers(), person));
  }

  /**
   * Whether both also have the same thresholds, costs, eligibility, adopters, groups and worlds.
   */
  public boolean hasSamePopulation(Snapshot other) {
    Population theirs = other.population;
    return hasSameNetwork(other)
        && population.eligible().equals(theirs.eligible())
        && population.adopters().equals(theirs.adopters())
        && population.groups().equals(theirs.groups())
        && population.uncertainty().equals(theirs.uncertainty())
        && everyone(person -> population.alpha(person) == theirs.alpha(person))
        && everyone(person -> population.cost(person) == theirs.cost(person));
  }

  /** This snapshot on the other's copy of the same network, so that runs share its memory. */
  public Snapshot sharingNetworkOf(Snapshot other) {
    Population shared =
        Population.of(other.population.network(), population::alpha)
            .withCost(population::cost)
            .withEligible(population.eligible())
            .withAdopters(population.adopters())
            .withGroups(population.groups())
            .withUncertainty(population.uncertainty());
    return new Snapshot(
        shared, other.roster, notes, missingThreshold, subsidized, lockedIn, lockedOut);
  }

  public Snapshot withSubsidized(Group people) {
    return new Snapshot(population, roster, notes, missingThreshold, people, lockedIn, lockedOut);
  }

  private boolean everyone(IntPredicate test) {
    return IntStream.range(0, population.size()).allMatch(test);
  }

  private static boolean sameTies(Adjacency mine, Adjacency theirs, int person) {
    if (mine.begin(person) != theirs.begin(person) || mine.end(person) != theirs.end(person)) {
      return false;
    }
    for (int slot = mine.begin(person); slot < mine.end(person); slot++) {
      if (mine.person(slot) != theirs.person(slot) || mine.weight(slot) != theirs.weight(slot)) {
        return false;
      }
    }
    return true;
  }
}
