package org.stableinfluence.app.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.Contrasts;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.report.SavedProof;
import org.stableinfluence.worlds.Forecast;

/**
 * A run as saved: its inputs, its seeds, and what came of random draws. The dynamics are run again
 * when it is read.
 *
 * @param network a place in the list of saved networks, whose people the numbers here refer to
 * @param forecast of given seeds; a plan's is in its proof
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries values to and from JSON.
record SavedRun(
    int id,
    String name,
    Run.Kind kind,
    boolean oneOff,
    Map<String, String> settings,
    int network,
    SavedPeople people,
    int[] seeds,
    @Nullable SavedProof proof,
    @Nullable Forecast forecast,
    @Nullable Contrasts contrasts,
    List<String> notes) {

  static SavedRun of(Run run, int network) {
    Answer answer = run.answer();
    Evaluation shown = answer.evaluation();
    return new SavedRun(
        run.id(),
        run.name(),
        run.kind(),
        run.oneOff(),
        SavedSettings.of(answer.settings()),
        network,
        SavedPeople.of(answer.snapshot()),
        answer.outcome().seeds().toArray(),
        answer.plan().map(SavedProof::of).orElse(null),
        answer.plan().isPresent() ? null : shown.forecast().orElse(null),
        shown.contrasts().equals(Contrasts.NONE) ? null : shown.contrasts(),
        answer.notes());
  }

  Run restore(Network ties, Roster roster) {
    Snapshot snapshot = people.restore(ties, roster, notes);
    Settings asked = Settings.DEFAULT.with(settings);
    Group chosen = SavedPeople.group(seeds, ties);
    Contrasts beside = Objects.requireNonNullElse(contrasts, Contrasts.NONE);
    Evaluation shown =
        proof == null
            ? new Evaluation(
                Outcome.of(snapshot.population(), asked.subsidy(), chosen),
                Optional.empty(),
                asked.goal().aim(),
                Optional.ofNullable(forecast),
                beside)
            : Evaluation.of(
                proof.restore(snapshot.question(asked.subsidy(), asked.goal()), chosen), beside);
    return new Run(
        id, requireNonNull(name), requireNonNull(kind), oneOff, new Answer(asked, snapshot, shown));
  }
}
