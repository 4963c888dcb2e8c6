package org.stableinfluence.app.studies;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.style.ColumnStyle;
import org.stableinfluence.app.style.NodeLook;
import org.stableinfluence.app.style.NodeLook.Shape;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Membership;
import org.stableinfluence.study.PersonValues;
import org.stableinfluence.study.Proposal;
import org.stableinfluence.study.Study;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;

/**
 * One network's studies: the one that is running, and the latest findings of each kind. They last
 * until the network is closed; the columns and runs made from them are saved with the session.
 */
final class Desk {
  static final ColumnStyle MEMBERSHIP =
      new ColumnStyle(
          ColumnStyle.ROLES.title() + ": membership",
          NodeColumn.local(PersonValues.MEMBERSHIP, String.class),
          List.of(
              look(Membership.EVERY, Shape.DIAMOND, 0xF08A3C, 58),
              look(Membership.SOME, Shape.HEXAGON, 0x56B4E9, 42),
              look(Membership.NONE, Shape.ELLIPSE, 0xE4E4E4, 28),
              look(Membership.UNDECIDED, Shape.TRIANGLE, 0xE3A9CA, 38)));

  private static final long SECONDS_TO_END = 3;

  /** How far the running study has come. */
  record Progress(double shareDone, String doing) {}

  private final Workbench workbench;
  private final Runnable onChange;
  private final Semaphore turn = new Semaphore(1);
  private final Map<StudyKind, Studied> kept = new ConcurrentHashMap<>();
  private volatile @Nullable Studied latest;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Run shownPlan;
  private volatile boolean stopped;
  private volatile String origin = "";

  Desk(Workbench workbench, Runnable onChange) {
    this.workbench = workbench;
    this.onChange = onChange;
  }

  private static NodeLook look(Membership membership, Shape shape, int fill, double size) {
    Color colour = new Color(fill);
    double border = membership == Membership.EVERY ? 4 : 1.5;
    return new NodeLook(membership.label(), shape, colour, colour.darker().darker(), border, size);
  }

  Workbench workbench() {
    return workbench;
  }

  /** What was measured when the network was generated; empty for any other network. */
  String origin() {
    return origin;
  }

  void setOrigin(String summary) {
    origin = summary;
    onChange.run();
  }

  /** Runs on the calling thread, which must not be Swing's, and writes the study's column. */
  Studied run(Settings asked, StudyKind kind, StudyOptions options, StudyMonitor watcher) {
    if (!turn.tryAcquire()) {
      throw new BadInputException(
          "A study is already running on this network. Wait for it, or cancel it.");
    }
    try {
      stopped = false;
      StudyMonitor monitor = relayingTo(watcher);
      monitor.progress(0, "Reading the network");
      Snapshot snapshot = workbench.snapshot(asked.model());
      Question question = snapshot.question(asked.subsidy(), asked.goal());
      Study study = new Study(kind, question, snapshot.subsidized(), options, asked.effort());
      Studied studied = new Studied(asked, snapshot, study.run(monitor));
      showColumn(studied);
      kept.put(kind, studied);
      latest = studied;
      return studied;
    } finally {
      progress = null;
      turn.release();
      onChange.run();
    }
  }

  private StudyMonitor relayingTo(StudyMonitor watcher) {
    return new StudyMonitor() {
      @Override
      public boolean cancelled() {
        return stopped || !workbench.isOpen() || watcher.cancelled();
      }

      @Override
      public void progress(double shareDone, String doing) {
        progress = new Progress(shareDone, doing);
        watcher.progress(shareDone, doing);
        onChange.run();
      }
    };
  }

  /** Absent when no study is running. */
  Optional<Progress> progress() {
    return Optional.ofNullable(progress);
  }

  /** Asks the running study, if any, to end with what it has found. Returns at once. */
  void stop() {
    stopped = true;
  }

  /** Gives a stopped study a moment to end, while the app's classes can still be loaded. */
  void awaitEnd() {
    try {
      if (turn.tryAcquire(SECONDS_TO_END, TimeUnit.SECONDS)) {
        turn.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  Optional<Studied> latest() {
    return Optional.ofNullable(latest);
  }

  Optional<Studied> latest(StudyKind kind) {
    return Optional.ofNullable(kept.get(kind));
  }

  List<Studied> all() {
    return Arrays.stream(StudyKind.values()).flatMap(kind -> latest(kind).stream()).toList();
  }

  /** The latest study of the kind that a command names, or of any kind. */
  Studied require(@Nullable String kind) {
    return (kind == null ? latest() : latest(StudyKind.named(kind)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "No such study has been run on this network since it was opened. Run it first."));
  }

  /** Writes the study's value for each person, if it has one, as one Undo step. */
  void showColumn(Studied studied) {
    studied
        .findings()
        .people()
        .ifPresent(
            values ->
                workbench.showColumn(
                    "Study: " + studied.kind().title(),
                    NodeColumn.local(values.column(), values.type()),
                    studied.snapshot().roster(),
                    values.values()::get,
                    studied.kind() == StudyKind.MEMBERSHIP ? MEMBERSHIP : null));
  }

  /** Shows a plan as a run, which replaces the last such run unless the user has renamed that. */
  Run show(Studied studied, Proposal proposal) {
    Run run = workbench.keepInstead(shownPlan, studied.answer(proposal), proposal.label());
    shownPlan = run;
    return run;
  }
}
