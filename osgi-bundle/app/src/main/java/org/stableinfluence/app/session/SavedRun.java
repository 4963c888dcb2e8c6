package org.stableinfluence.app.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Plan;

/**
 * A run as saved: its inputs and seeds. The dynamics are run again when it is read.
 *
 * @param network a place in the list of saved networks, whose people the numbers here refer to
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries values to and from JSON.
record SavedRun(
    int id,
    String name,
    Run.Kind kind,
    boolean oneOff,
    Map<String, String> settings,
    int network,
    People people,
    int[] seeds,
    @Nullable Proof proof,
    List<String> notes) {

  record People(
      double[] alpha,
      double[] cost,
      int[] ineligible,
      int[] missingThreshold,
      int[] subsidized,
      int[] lockedIn,
      int[] lockedOut) {}

  record Proof(double bound, double seconds, long work, Plan.Ending ending) {}

  static SavedRun of(Run run, int network) {
    Answer answer = run.answer();
    Snapshot snapshot = answer.snapshot();
    Population population = snapshot.population();
    int size = population.size();
    People people =
        new People(
            IntStream.range(0, size).mapToDouble(population::alpha).toArray(),
            IntStream.range(0, size).mapToDouble(population::cost).toArray(),
            Group.where(size, person -> !population.eligible().contains(person)).toArray(),
            snapshot.missingThreshold().toArray(),
            snapshot.subsidized().toArray(),
            snapshot.lockedIn().toArray(),
            snapshot.lockedOut().toArray());
    return new SavedRun(
        run.id(),
        run.name(),
        run.kind(),
        run.oneOff(),
        SavedSettings.of(answer.settings()),
        network,
        people,
        answer.outcome().seeds().toArray(),
        answer
            .plan()
            .map(plan -> new Proof(plan.bound(), plan.seconds(), plan.work(), plan.ending()))
            .orElse(null),
        snapshot.notes());
  }

  Run restore(Network ties, Roster roster) {
    Group ineligible = group(people.ineligible, ties);
    Population population =
        Population.of(ties, person -> people.alpha[person])
            .withCost(person -> people.cost[person])
            .withEligible(Group.where(ties.size(), person -> !ineligible.contains(person)));
    Snapshot snapshot =
        new Snapshot(
            population,
            roster,
            List.copyOf(notes),
            group(people.missingThreshold, ties),
            group(people.subsidized, ties),
            group(people.lockedIn, ties),
            group(people.lockedOut, ties));
    return new Run(
        id,
        requireNonNull(name),
        requireNonNull(kind),
        oneOff,
        answer(snapshot, group(seeds, ties)));
  }

  private Answer answer(Snapshot snapshot, Group chosen) {
    Settings asked = Settings.DEFAULT.with(settings);
    if (proof == null) {
      return Answer.simulated(asked, snapshot, chosen);
    }
    Plan plan =
        Plan.replay(
            snapshot.question(asked.subsidy(), asked.goal()),
            Simulator.convertible(snapshot.population(), asked.subsidy()),
            chosen,
            proof.bound,
            new Plan.Spent(proof.seconds, proof.work, requireNonNull(proof.ending)));
    return Answer.planned(asked, snapshot, plan);
  }

  private static Group group(int[] members, Network ties) {
    return Group.of(IntStream.of(members).map(person -> Objects.checkIndex(person, ties.size())));
  }
}
