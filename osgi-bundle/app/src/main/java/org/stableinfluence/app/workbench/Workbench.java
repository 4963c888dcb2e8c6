package org.stableinfluence.app.workbench;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.work.undo.AbstractCyEdit;
import org.cytoscape.work.undo.UndoSupport;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.ColumnWriter;
import org.stableinfluence.app.network.GroupNodes;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.NetworkReading;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Selection;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.History;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.session.StateStore;
import org.stableinfluence.app.style.Views;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.option.Settings;
import org.stableinfluence.report.ResultColumn;
import org.stableinfluence.worlds.Forecast;

/**
 * One network's settings and runs, and what can be done to them; see also {@link #inputs}, {@link
 * #search}, {@link #studies} and {@link #playback}.
 *
 * <p>Any thread may call it. What only returns kept state is instant; what reads the network or
 * runs the dynamics belongs off Swing's thread. Each change is one Undo step. Bad input throws
 * {@link BadInputException}, with a message for the user, and changes nothing.
 */
public final class Workbench {
  private final Workspace workspace;
  private final CyNetwork network;
  private final @Nullable StateStore store;
  private final Views views;
  private final SeedSearch search;
  private final Studies studies;
  private final Playback playback;
  private final Picture picture;
  private final DeletedCells deletedCells = new DeletedCells(this);
  private volatile History history;
  private volatile boolean open = true;

  Workbench(Workspace workspace, CyNetwork network, @Nullable StateStore store) {
    this.workspace = workspace;
    this.network = network;
    this.store = store;
    history = store == null ? History.EMPTY : store.loaded();
    views = new Views(workspace.services(), network);
    search = new SeedSearch(this);
    studies = new Studies(this);
    playback = new Playback(this);
    picture = new Picture(this, views);
  }

  public CyNetwork network() {
    return network;
  }

  /** The network's name; empty once it is deleted. */
  public String name() {
    return open
        ? Objects.toString(network.getRow(network).get(CyNetwork.NAME, String.class), "")
        : "";
  }

  /** False once the network is deleted or the app has stopped. */
  public boolean isOpen() {
    return open;
  }

  /** Sentences on saved state that was damaged or newer, to be shown with the network. */
  public List<String> warnings() {
    return store == null ? List.of() : store.warnings();
  }

  public Inputs inputs() {
    return new Inputs(this);
  }

  public SeedSearch search() {
    return search;
  }

  public Studies studies() {
    return studies;
  }

  public Services services() {
    return workspace.services();
  }

  public Playback playback() {
    return playback;
  }

  public Picture picture() {
    return picture;
  }

  DeletedCells deletedCells() {
    return deletedCells;
  }

  public Settings settings() {
    return history.settings();
  }

  /** Changes the settings. They are not checked against the network until it is next read. */
  public void configure(UnaryOperator<Settings> change) {
    commit(
        "Change Influence Settings", (old, edit) -> old.withSettings(change.apply(old.settings())));
  }

  /** Makes the run's settings the network's again, and for a search its locks too. */
  public void restoreSettings(Run run) {
    Snapshot then = run.answer().snapshot();
    commit(
        "Restore Settings",
        (old, edit) -> {
          boolean locks =
              !then.lockedIn().plus(then.lockedOut()).isEmpty()
                  || network.getDefaultNodeTable().getColumn(NodeColumn.LOCK.name()) != null;
          if (locks && run.answer().plan().isPresent()) {
            writer(edit)
                .write(
                    NodeColumn.LOCK,
                    then.roster(),
                    person ->
                        then.lockedIn().contains(person)
                            ? Lock.IN.label()
                            : then.lockedOut().contains(person) ? Lock.OUT.label() : null);
          }
          return old.withSettings(run.answer().settings());
        });
  }

  /**
   * For a network that is being made, so no Undo step. The results that it was given are not its
   * own.
   */
  void inherit(Settings settings) {
    if (history.equals(History.EMPTY)) {
      history = history.withSettings(settings);
      network.getDefaultNodeTable().getColumns().stream()
          .map(CyColumn::getName)
          .filter(NodeColumn::isResult)
          .toList()
          .forEach(network.getDefaultNodeTable()::deleteColumn);
      announce(Change.SETTINGS);
    }
  }

  /** The network's raw data as it is now, as {@code AllPairs} and threshold sources take it. */
  public NetworkReading read() {
    return read(settings().model());
  }

  NetworkReading read(ModelOptions model) {
    requireOpen();
    return NetworkReading.of(
        network, model.direction(), GroupNodes.of(workspace.services(), network));
  }

  /** Reads the network as it is now, under its settings, in time linear in its size. */
  public Snapshot snapshot() {
    return snapshot(settings().model());
  }

  public Snapshot snapshot(ModelOptions model) {
    return history.sharing(read(model).snapshot(model));
  }

  /** Oldest first. */
  public List<Run> runs() {
    return history.runs();
  }

  /** The run whose results are in the columns. */
  public Optional<Run> shown() {
    return history.shown();
  }

  /** The same, for what cannot do without one. */
  public Run requireShown() {
    return shown()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The network has no run yet. Run the dynamics or find optimal seeds first."));
  }

  /** The ids of the runs whose network or inputs have changed since. Reads the network. */
  public Set<Integer> outOfDate() {
    History now = history;
    Map<ModelOptions, Optional<Snapshot>> snapshots = new HashMap<>();
    return now.runs().stream()
        .filter(
            run ->
                snapshots
                    .computeIfAbsent(run.modelToCompare(now.settings()), this::snapshotIfValid)
                    .filter(run::matches)
                    .isEmpty())
        .map(Run::id)
        .collect(Collectors.toUnmodifiableSet());
  }

  private Optional<Snapshot> snapshotIfValid(ModelOptions model) {
    try {
      return Optional.of(read(model).snapshot(model));
    } catch (BadInputException e) {
      // Inputs that are wrong now are not those that any run was made from.
      return Optional.empty();
    }
  }

  /**
   * Runs the dynamics from the subsidy column, and keeps and shows the run.
   *
   * @param asked for this run alone; usually {@link #settings}
   */
  public Run simulate(Settings asked) {

    Snapshot snapshot = snapshot(asked.model());
    Answer answer = Answer.simulated(asked, snapshot, snapshot.subsidized());
    return keep(Run.Kind.SIMULATION, answer, settings());
  }

  /** Keeps and shows an answer that was worked out from a {@link #snapshot}, as by a study. */
  public Run keep(Answer answer) {
    Run.Kind kind = answer.plan().isPresent() ? Run.Kind.OPTIMIZATION : Run.Kind.GIVEN_SEEDS;
    return keep(kind, answer, settings());
  }

  /** As {@link #keep}, under a name, and in place of an earlier run unless that was renamed. */
  public Run keepInstead(@Nullable Run earlier, Answer answer, String name) {
    Run.Kind kind = answer.plan().isPresent() ? Run.Kind.OPTIMIZATION : Run.Kind.GIVEN_SEEDS;
    boolean oneOff = !answer.settings().model().equals(settings().model());
    return commit(
            "Show Plan",
            (old, edit) -> {
              History next = old;
              if (earlier != null && old.runs().contains(earlier)) {
                next = old.deleting(earlier.id());
              }
              next = next.adding(kind, oneOff, answer);
              return present(next.renaming(next.shownId(), name), edit);
            })
        .shown()
        .orElseThrow();
  }

  /** Takes the network's settings as they were when the question was asked. */
  Run keep(Run.Kind kind, Answer answer, Settings then) {
    boolean oneOff = !answer.settings().model().equals(then.model());
    return commit(
            kind == Run.Kind.OPTIMIZATION ? "Find Optimal Seeds" : "Run Dynamics",
            (old, edit) -> present(old.adding(kind, oneOff, answer), edit))
        .shown()
        .orElseThrow();
  }

  /** Puts the run's results in the columns and the app's style on the views. */
  public void show(Run run) {
    commit("Show Run", (old, edit) -> present(old.showing(run.id()), edit));
  }

  public void rename(Run run, String name) {
    commit("Rename Run", (old, edit) -> old.renaming(run.id(), name));
  }

  /** If it was shown, the newest other run is; with the last run go the columns and the style. */
  public void delete(Run run) {
    delete(List.of(run));
  }

  /** Deletes them all in one Undo step. */
  public void delete(Collection<Run> runs) {
    commit(
        runs.size() == 1 ? "Delete Run" : "Delete Runs",
        (old, edit) -> {
          History next = old;
          for (Run run : runs) {
            next = next.deleting(run.id());
          }
          return next.shownId() == old.shownId() ? next : present(next, edit);
        });
  }

  History history() {
    return history;
  }

  Views views() {
    return views;
  }

  public List<CyNode> selection() {
    return open ? Selection.of(network) : List.of();
  }

  /** Selects these people's nodes and no others. Like a click on a node, it is no Undo step. */
  public void select(Roster roster, Group people) {
    EventThread.run(
        () -> {
          requireOpen();
          Selection.set(network, roster.nodes(network, people));
          flushEvents();
        });
  }

  /** Makes the columns and views show the history's shown run, or nothing. */
  History present(History next, Edit edit) {
    ColumnWriter writer = writer(edit);
    Optional<Answer> shown = next.shown().map(Run::answer);
    if (shown.isPresent()) {
      Answer answer = shown.get();
      NodeColumn.INPUTS.forEach(writer::create);
      for (ResultColumn result : ResultColumn.values()) {
        writer.write(
            NodeColumn.of(result),
            answer.snapshot().roster(),
            person -> result.value(answer.outcome(), person));
      }
      Optional<Forecast> forecast = answer.evaluation().forecast();
      forecast.ifPresent(
          made ->
              writer.write(
                  NodeColumn.CHANCE, answer.snapshot().roster(), made.chanceOfLasting()::get));
      picture.show(answer, edit);
    } else {
      picture.clear(edit);
      Arrays.stream(ResultColumn.values()).map(NodeColumn::of).forEach(writer::delete);
    }
    if (hasForecast(history) && !hasForecast(next)) {
      writer.delete(NodeColumn.CHANCE);
    }
    playback.end();
    return next;
  }

  private static boolean hasForecast(History history) {
    return history.shown().flatMap(run -> run.answer().evaluation().forecast()).isPresent();
  }

  ColumnWriter writer(Edit edit) {
    return new ColumnWriter(workspace.services(), network, edit);
  }

  /** Makes a change whole or not at all, as one Undo step, and returns the history after it. */
  History commit(String title, BiFunction<History, Edit, History> change) {
    return EventThread.call(
        () -> {
          requireOpen();
          History before = history;
          Edit edit = new Edit();
          History after;
          try {
            after = change.apply(before, edit);
          } catch (RuntimeException e) {
            edit.undo();
            throw e;
          }
          if (!after.equals(before)) {
            edit.take(() -> history = after, () -> history = before);
          }
          if (!edit.isEmpty()) {
            workspace.services().get(UndoSupport.class).postEdit(new UndoStep(title, edit));
            settle(before);
          }
          return after;
        });
  }

  private void settle(History before) {
    flushEvents();
    History now = history;
    picture.settle(before.shown().map(Run::answer));
    if (!now.settings().equals(before.settings())) {
      announce(Change.SETTINGS);
    }
    if (!now.studies().equals(before.studies())) {
      announce(Change.STUDY);
    }
    if (now.shownId() != before.shownId() || !now.runs().equals(before.runs())) {
      announce(Change.RUNS);
    }
  }

  private void flushEvents() {
    workspace.services().get(CyEventHelper.class).flushPayloadEvents();
  }

  void announce(Change change) {
    if (open) {
      workspace.announce(this, change);
    }
  }

  void requireOpen() {
    if (!open) {
      throw new BadInputException(
          "The network was deleted or the app was stopped, so nothing was changed.");
    }
  }

  void save() {
    if (store != null) {
      store.save(history);
    }
  }

  void close() {
    open = false;
    search.stop();
  }

  /** Cytoscape keeps these after the network is deleted or the app stops; they then do nothing. */
  private final class UndoStep extends AbstractCyEdit {
    private final Edit edit;

    UndoStep(String title, Edit edit) {
      super(title);
      this.edit = edit;
    }

    @Override
    public void undo() {
      replay(edit::undo);
    }

    @Override
    public void redo() {
      replay(edit::redo);
    }

    private void replay(Runnable steps) {
      EventThread.run(
          () -> {
            if (open) {
              History before = history;
              steps.run();
              settle(before);
            }
          });
    }
  }
}
