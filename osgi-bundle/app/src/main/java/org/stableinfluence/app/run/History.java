package org.stableinfluence.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Settings;

/**
 * A network's settings, runs and studies. Immutable, so that Undo has only to put the old one back.
 *
 * @param runs oldest first
 * @param shownId the run whose results are in the columns; 0 for none
 * @param lastId the highest id given so far
 * @param studies the latest of each kind, oldest first
 */
public record History(
    Settings settings, List<Run> runs, int shownId, int lastId, List<StudyRun> studies) {
  public static final History EMPTY = new History(Settings.DEFAULT, List.of(), 0, 0, List.of());

  public History {
    runs = List.copyOf(runs);
    studies = List.copyOf(studies);
  }

  public Optional<Run> shown() {
    return runs.stream().filter(run -> run.id() == shownId).findFirst();
  }

  /** The run with this id, which must still be there. */
  public Run run(int id) {
    return runs.stream()
        .filter(run -> run.id() == id)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The network has no run " + id + ". Choose one from its list of runs."));
  }

  public History withSettings(Settings value) {
    return new History(value, runs, shownId, lastId, studies);
  }

  /** With the answer as the newest run, shown. */
  public History adding(Run.Kind kind, boolean oneOff, Answer answer) {
    boolean whatIf = kind == Run.Kind.WHAT_IF;
    List<Run> kept = new ArrayList<>(runs);
    Optional<Run> replaced = runs.stream().filter(run -> whatIf && run.kind() == kind).findFirst();
    int id = replaced.map(Run::id).orElse(lastId + 1);
    kept.removeIf(run -> run.id() == id);
    kept.add(new Run(id, whatIf ? "What if" : "Run " + id, kind, oneOff, answer));
    return new History(settings, kept, id, Math.max(id, lastId), studies);
  }

  /** With the study in place of any of its kind. */
  public History adding(StudyRun study) {
    Stream<StudyRun> others = studies.stream().filter(old -> old.kind() != study.kind());
    return new History(
        settings, runs, shownId, lastId, Stream.concat(others, Stream.of(study)).toList());
  }

  public History showing(int id) {
    return new History(settings, runs, run(id).id(), lastId, studies);
  }

  public History renaming(int id, String name) {
    Run renamed = run(id).named(name);
    return new History(
        settings,
        runs.stream().map(run -> run.id() == id ? renamed : run).toList(),
        shownId,
        lastId,
        studies);
  }

  /** If the run was shown, the newest of the others is shown instead. */
  public History deleting(int id) {
    int gone = run(id).id();
    List<Run> kept = runs.stream().filter(run -> run.id() != gone).toList();
    int newest = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).id();
    return new History(settings, kept, shownId == id ? newest : shownId, lastId, studies);
  }

  /** The same snapshot, on a kept run's copy of the network if one has it. */
  public Snapshot sharing(Snapshot snapshot) {
    return runs.stream()
        .map(run -> run.answer().snapshot())
        .filter(snapshot::hasSameNetwork)
        .findFirst()
        .map(snapshot::sharingNetworkOf)
        .orElse(snapshot);
  }
}
