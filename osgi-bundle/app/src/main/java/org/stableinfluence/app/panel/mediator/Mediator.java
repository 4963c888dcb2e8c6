package org.stableinfluence.app.panel.mediator;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.Change;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.app.workbench.WorkspaceListener;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Sentences;

/**
 * Follows the current network and keeps the panel's state in step with it. While the panel is
 * hidden it reads no network, so that it costs nothing to those who are not using it.
 */
public final class Mediator implements AutoCloseable {
  private final Workspace workspace;
  private final PanelState state = new PanelState();
  private final Background background = new Background();
  private final Player player = new Player(state);
  private final SettingsEditor editor = new SettingsEditor(state);
  private final Intents intents;
  private final WorkspaceListener listener = new Listener();
  private final Refresher<Overview> overview =
      new Refresher<>(background, this::overviewRead, this::readingFailed);
  private final Refresher<Result> result =
      new Refresher<>(background, made -> state.result.set(Optional.of(made)), this::readingFailed);
  private final Refresher<Optional<Spotlight>> spotlight =
      new Refresher<>(background, state.spotlight::set, this::readingFailed);
  private final Set<Workbench> warnedOf = Collections.newSetFromMap(new WeakHashMap<>());
  private List<Answer> known = List.of();
  private boolean visible;

  public Mediator(Workspace workspace) {
    this.workspace = workspace;
    intents = new Intents(workspace, state, background);
    workspace.addListener(listener);
    follow();
  }

  public PanelState state() {
    return state;
  }

  public Intents intents() {
    return intents;
  }

  public SettingsEditor editor() {
    return editor;
  }

  public Player player() {
    return player;
  }

  /** The view calls this when it comes into sight or goes out of it. */
  public void setVisible(boolean inSight) {
    visible = inSight;
    if (visible) {
      current().ifPresent(this::refreshAll);
    } else {
      player.pause();
    }
  }

  @Override
  public void close() {
    workspace.removeListener(listener);
    background.close();
    player.showResult();
    state.workbench.set(Optional.empty());
    state.search.set(Optional.empty());
  }

  private Optional<Workbench> current() {
    return state.workbench.get().filter(Workbench::isOpen);
  }

  private void follow() {
    Optional<Workbench> next = workspace.current();
    if (next.equals(state.workbench.get())) {
      return;
    }
    player.showResult();
    Stream.of(overview, result, spotlight).forEach(Refresher::forget);
    known = next.stream().flatMap(workbench -> workbench.runs().stream()).map(Run::answer).toList();
    state.workbench.set(next);
    state.refusal.set(Optional.empty());
    state.settings.announce(next.map(Workbench::settings).orElse(Settings.DEFAULT));
    state.overview.set(Optional.empty());
    state.result.set(Optional.empty());
    state.spotlight.set(Optional.empty());
    state.runs.set(List.of());
    state.search.set(Optional.empty());
    state.notice.set(PanelState.Notice.NONE);
    state.studies.set(next.map(workbench -> workbench.studies().all()).orElse(List.of()));
    state.studying.set(next.flatMap(workbench -> workbench.studies().progress()));
    next.ifPresent(this::refreshAll);
    if (next.isPresent() && !next.get().warnings().isEmpty() && warnedOf.add(next.get())) {
      state.callsForAttention.raise();
    }
  }

  private void refreshAll(Workbench workbench) {
    refreshRuns(workbench);
    refreshSearch(workbench);
    refreshOverview(workbench);
    refreshResult(workbench);
    state.step.set(workbench.playback().step());
  }

  private void changed(Workbench workbench, Change change) {
    switch (change) {
      case INPUTS -> refreshOverview(workbench);
      case SETTINGS -> {
        if (!workbench.settings().equals(state.settings.get())) {
          state.refusal.set(Optional.empty());
          state.settings.set(workbench.settings());
        }
        refreshOverview(workbench);
      }
      case RUNS -> {
        refreshRuns(workbench);
        refreshResult(workbench);
        refreshOverview(workbench);
        refreshSpotlight(workbench);
      }
      case STUDY -> refreshStudies(workbench);
      case SEARCH -> refreshSearch(workbench);
      case STEP -> {
        state.step.set(workbench.playback().step());
        state.recoloured.raise();
        if (state.spotlight.get().isPresent()) {
          refreshSpotlight(workbench);
        }
      }
      case SELECTION -> refreshSpotlight(workbench);
    }
  }

  private void refreshOverview(Workbench workbench) {
    if (visible) {
      overview.request(() -> Overview.of(workbench));
    }
  }

  private void overviewRead(Overview read) {
    state.overview.set(Optional.of(read));
    current().ifPresent(this::refreshRuns);
    current().ifPresent(this::refreshSpotlight);
  }

  private void refreshRuns(Workbench workbench) {
    Set<Answer> stale = state.overview.get().map(Overview::outOfDate).orElse(Set.of());
    int shown = workbench.shown().map(Run::id).orElse(0);
    state.runs.set(
        workbench.runs().stream()
            .map(run -> new RunRow(run, run.id() == shown, stale.contains(run.answer())))
            .toList());
  }

  private void refreshResult(Workbench workbench) {
    Optional<Answer> shown = workbench.shown().map(Run::answer);
    if (shown.equals(state.result.get().map(Result::answer))) {
      result.forget();
    } else if (shown.isEmpty()) {
      result.forget();
      state.result.set(Optional.empty());
    } else if (visible) {
      result.request(() -> Result.of(shown.get()));
    }
  }

  private void refreshStudies(Workbench workbench) {
    List<StudyRun> before = state.studies.get();
    state.studying.set(workbench.studies().progress());
    state.studies.set(workbench.studies().all());
    if (state.studying.get().isEmpty()) {
      refreshOverview(workbench);
    }
    if (!before.containsAll(state.studies.get())) {
      state.callsForAttention.raise();
      state.freshStudies.raise();
    }
  }

  private void refreshSpotlight(Workbench workbench) {
    if (visible) {
      Optional<Snapshot> now = state.overview.get().flatMap(Overview::census).map(Census::snapshot);
      spotlight.request(() -> Spotlight.of(workbench, now, workbench.playback().step()));
    }
  }

  private void refreshSearch(Workbench workbench) {
    Optional<Plan> best = workbench.search().bestSoFar();
    state.search.set(
        workbench.search().isRunning()
            ? Optional.of(
                new PanelState.Progress(
                    best.map(Sentences::progress).orElse("Looking for a first plan"),
                    best.map(Plan::seconds).orElse(0.0),
                    workbench.settings().effort().timeLimit()))
            : Optional.empty());
  }

  /** A run that a study shows must not pull the user away from that study's chart. */
  private void noticeNewRun(Workbench workbench, boolean searched) {
    boolean askedFor =
        workbench
            .shown()
            .filter(
                run ->
                    searched || run.kind() == Run.Kind.SIMULATION || run.kind() == Run.Kind.WHAT_IF)
            .filter(run -> !known.contains(run.answer()))
            .isPresent();
    known = workbench.runs().stream().map(Run::answer).toList();
    if (askedFor) {
      state.notice.set(PanelState.Notice.NONE);
      state.callsForAttention.raise();
      state.freshAnswers.raise();
    }
  }

  private void readingFailed(RuntimeException failure) {
    if (current().isPresent()) {
      state.refusal.set(Optional.of(PanelState.Refusal.of(failure, false)));
    }
  }

  private final class Listener implements WorkspaceListener {
    @Override
    public void changed(Workbench workbench, Change change) {
      boolean searched = workbench.search().isRunning();
      background.onSwing(
          () -> {
            if (current().equals(Optional.of(workbench))) {
              if (change == Change.RUNS) {
                noticeNewRun(workbench, searched);
              }
              Mediator.this.changed(workbench, change);
            }
          });
    }

    @Override
    public void currentChanged() {
      background.onSwing(Mediator.this::follow);
    }

    @Override
    public void closed(Workbench workbench) {
      currentChanged();
    }
  }
}
