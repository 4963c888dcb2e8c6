package org.stableinfluence.app.session;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Uncertainty;

/**
 * The people as a run saw them. The last three components are absent where they do not apply.
 *
 * @param groups the name of each person's group
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries values to and from JSON.
record SavedPeople(
    double[] alpha,
    double[] cost,
    int[] ineligible,
    int[] missingThreshold,
    int[] subsidized,
    int[] lockedIn,
    int[] lockedOut,
    int @Nullable [] adopters,
    @Nullable List<String> groups,
    @Nullable Worlds worlds) {

  /**
   * An {@link Uncertainty}: a normal error, the two ends of ranges, given worlds, or none of those.
   */
  record Worlds(
      double refusal,
      Uncertainty.@Nullable Normal normal,
      @Nullable List<double[]> ranges,
      @Nullable List<double[]> given) {
    static Worlds of(Uncertainty uncertainty, int size) {
      Uncertainty.Thresholds thresholds = uncertainty.thresholds();
      return new Worlds(
          uncertainty.refusal(),
          thresholds instanceof Uncertainty.Normal normal ? normal : null,
          thresholds instanceof Uncertainty.Ranges ends
              ? List.of(each(size, ends::low), each(size, ends::high))
              : null,
          thresholds instanceof Uncertainty.Given all
              ? IntStream.range(0, all.count())
                  .mapToObj(world -> each(size, person -> all.alpha(world, person)))
                  .toList()
              : null);
    }

    Uncertainty restore() {
      if (ranges != null) {
        return new Uncertainty(new Uncertainty.Ranges(ranges.get(0), ranges.get(1)), refusal);
      }
      return new Uncertainty(
          given != null
              ? new Uncertainty.Given(given)
              : normal != null ? normal : new Uncertainty.Recorded(),
          refusal);
    }
  }

  static SavedPeople of(Snapshot snapshot) {
    Population population = snapshot.population();
    int size = population.size();
    return new SavedPeople(
        each(size, population::alpha),
        each(size, population::cost),
        Group.where(size, person -> !population.eligible().contains(person)).toArray(),
        snapshot.missingThreshold().toArray(),
        snapshot.subsidized().toArray(),
        snapshot.lockedIn().toArray(),
        snapshot.lockedOut().toArray(),
        population.adopters().isEmpty() ? null : population.adopters().toArray(),
        population.groups().isEmpty() ? null : population.groups().labels(),
        population.uncertainty().hasWorlds() ? Worlds.of(population.uncertainty(), size) : null);
  }

  Snapshot restore(Network ties, Roster roster, List<String> notes) {
    Group barred = group(ineligible, ties);
    Population population =
        Population.of(ties, person -> alpha[person])
            .withCost(person -> cost[person])
            .withEligible(Group.where(ties.size(), person -> !barred.contains(person)))
            .withAdopters(adopters == null ? Group.NOBODY : group(adopters, ties))
            .withGroups(groups == null ? Grouping.NONE : Grouping.of(groups))
            .withUncertainty(worlds == null ? Uncertainty.NONE : worlds.restore());
    return new Snapshot(
        population,
        roster,
        List.copyOf(notes),
        group(missingThreshold, ties),
        group(subsidized, ties),
        group(lockedIn, ties),
        group(lockedOut, ties));
  }

  static Group group(int[] members, Network ties) {
    return Group.of(IntStream.of(members).map(person -> Objects.checkIndex(person, ties.size())));
  }

  private static double[] each(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }
}
