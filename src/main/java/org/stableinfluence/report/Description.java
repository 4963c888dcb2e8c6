package org.stableinfluence.report;

import java.util.Comparator;
import java.util.List;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;

/**
 * What can be said of a population before any seeds are chosen. Everyone is in exactly one of
 * {@code convertible}, {@code explicit}, {@code noInfluencers} and {@code implicit}.
 *
 * @param components how many parts have no tie between them; each isolate is one
 * @param explicit unconvertible because their threshold is above 1
 * @param noInfluencers unconvertible because nobody influences them
 * @param implicit unconvertible because too few of their influencers can be kept green
 */
public record Description(
    Population population,
    int components,
    Group largestComponent,
    Group isolates,
    Group convertible,
    Group explicit,
    Group noInfluencers,
    Group implicit) {

  /** The subsidy matters only when some people are not eligible. */
  public static Description of(Population population, Subsidy subsidy) {
    Network network = population.network();
    int size = network.size();
    List<int[]> parts = network.components();
    Group convertible = Simulator.convertible(population, subsidy);
    Group explicit = Group.where(size, population::isIntransigent);
    Group rest = Group.where(size, person -> !convertible.contains(person)).minus(explicit);
    Group unheard =
        Group.of(rest.stream().filter(person -> network.influencers().degree(person) == 0));
    return new Description(
        population,
        parts.size(),
        Group.of(parts.stream().max(Comparator.comparingInt(part -> part.length)).orElseThrow()),
        Group.where(size, network::isIsolate),
        convertible,
        explicit,
        unheard,
        rest.minus(unheard));
  }

  public int people() {
    return population.size();
  }

  public int ties() {
    return population.network().ties();
  }

  public Group unconvertible() {
    return explicit.plus(noInfluencers).plus(implicit);
  }

  /** Those who may not be subsidized. */
  public Group ineligible() {
    return Group.where(people(), person -> !population.eligible().contains(person));
  }
}
