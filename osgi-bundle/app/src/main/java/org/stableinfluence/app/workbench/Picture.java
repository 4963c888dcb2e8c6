package org.stableinfluence.app.workbench;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.app.style.ColumnStyle;
import org.stableinfluence.app.style.TieColumns;
import org.stableinfluence.app.style.Views;
import org.stableinfluence.figure.Colouring;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.figure.Legends;
import org.stableinfluence.figure.NetworkFigure;
import org.stableinfluence.figure.Scene;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Group;
import org.stableinfluence.study.StudyKind;

/**
 * How the views show the run: its colouring, its legend, and the figure that is made of them. A
 * change is announced as {@link Change#STEP}.
 */
public final class Picture {
  /** In the network's hidden table, which the session keeps. */
  private static final String CHOICE = "Influence::colour by";

  private final Workbench workbench;
  private final Views views;
  private List<Object> drawn = List.of();

  Picture(Workbench workbench, Views views) {
    this.workbench = workbench;
    this.views = views;
  }

  /** Those that the shown run allows; none without a run. */
  public List<Colouring> colourings() {
    return shown().map(answer -> scene(answer).colourings()).orElse(List.of());
  }

  /** Never {@link Colouring#AUTO}. */
  public Colouring colouring() {
    return shown().map(answer -> colouring(scene(answer))).orElse(Colouring.ROLE);
  }

  /** A choice other than the run's usual one also holds for later runs that allow it. */
  public void colourBy(Colouring wanted) {
    workbench.commit(
        "Colour Network",
        (history, edit) -> {
          Answer answer = workbench.requireShown().answer();
          Scene scene = scene(answer);
          boolean usual = scene.resolve(wanted) == scene.resolve(Colouring.AUTO);
          String before = choice();
          String after = usual ? "" : wanted.name();
          if (!after.equals(before)) {
            edit.take(() -> choose(after), () -> choose(before));
          }
          show(answer, edit);
          workbench.playback().end();
          return history;
        });
  }

  /**
   * Of the shown run as the views have it now: at the step of playback, and in the style's colours.
   */
  public Optional<Legend> legend() {
    return shown().map(this::legendOfView);
  }

  public boolean hasCanvasLegend() {
    return workbench.isOpen() && EventThread.call(views::hasLegend);
  }

  /** Once it is there, it follows the run, the colouring and playback. */
  public void showCanvasLegend(boolean wanted) {
    workbench.commit(
        wanted ? "Show Legend" : "Hide Legend",
        (history, edit) -> {
          if (wanted) {
            workbench.requireShown();
            if (!views.exist()) {
              throw new BadInputException(
                  "The network has no view to put a legend on. Choose Edit > Create Views first.");
            }
          }
          if (wanted != views.hasLegend()) {
            edit.take(() -> placeLegend(wanted), () -> placeLegend(!wanted));
          }
          return history;
        });
  }

  /**
   * Takes what the views show now, and returns the way to draw it, which may be slow. The colouring
   * {@link Colouring#AUTO} is the one on show.
   */
  public Function<FigureOptions, NetworkFigure> figure() {
    Answer answer = workbench.requireShown().answer();
    Optional<Layout> layout = layout(answer);
    return options ->
        new NetworkFigure(
            scene(answer), legend(scene(answer), options.colourBy()), layout, options);
  }

  Optional<Layout> layout(Answer answer) {
    return EventThread.call(
        () -> views.layout(answer.snapshot().roster(), answer.outcome().population().size()));
  }

  /** Writes the columns that the style reads, and puts the style on the views. */
  void show(Answer answer, Edit edit) {
    Legend legend = Legends.of(scene(answer), colouring(scene(answer)));
    workbench
        .writer(edit)
        .write(
            NodeColumn.SYMBOL,
            answer.snapshot().roster(),
            person -> legend.symbols().get(person).key());
    new TieColumns(workbench.services(), workbench.network(), edit)
        .write(
            answer.outcome().population().network(),
            answer.snapshot().roster(),
            answer.settings().model().direction());
    views.wear(ColumnStyle.RUN, edit);
  }

  void clear(Edit edit) {
    views.takeOff(edit);
    workbench.writer(edit).delete(NodeColumn.SYMBOL);
    new TieColumns(workbench.services(), workbench.network(), edit).delete();
  }

  /** Brings the views up to date after a change, or its Undo. */
  void settle(Optional<Answer> before) {
    List<Object> now =
        List.of(
            colouring(),
            views.wears(ColumnStyle.MEMBERSHIP),
            shown().map(answer -> List.of(locked(answer, Lock.IN), locked(answer, Lock.OUT))));
    boolean another = !before.equals(shown());
    if (another) {
      workbench.playback().end();
    }
    if (another || !now.equals(drawn)) {
      drawn = now;
      redraw();
    }
  }

  /** Draws the step of playback, or else the result. */
  void redraw() {
    Optional<Answer> answer = shown();
    if (answer.isPresent() && workbench.playback().step().isPresent()) {
      views.draw(legend(scene(answer.get()), Colouring.AUTO), answer.get().snapshot().roster());
    } else {
      views.redraw();
    }
    if (views.hasLegend()) {
      drawLegend();
    }
    workbench.announce(Change.STEP);
  }

  private void placeLegend(boolean wanted) {
    if (wanted) {
      drawLegend();
      views.fit();
    } else {
      views.hideLegend();
    }
    workbench.announce(Change.STEP);
  }

  private void drawLegend() {
    shown()
        .ifPresentOrElse(
            answer ->
                views.showLegend(
                    views.wears(ColumnStyle.MEMBERSHIP) && workbench.playback().step().isEmpty()
                        ? ColumnStyle.MEMBERSHIP.legend(
                            StudyKind.MEMBERSHIP.title(), workbench.network())
                        : legendOfView(answer),
                    answer.outcome().population().network()),
            views::hideLegend);
  }

  /** The views mark the locks as they are now, and a figure those that the run kept to. */
  private Legend legendOfView(Answer answer) {
    Scene run = scene(answer);
    return legend(
        new Scene(run.outcome(), run.chances(), locked(answer, Lock.IN), locked(answer, Lock.OUT)),
        Colouring.AUTO);
  }

  private Group locked(Answer answer, Lock lock) {
    CyNetwork network = workbench.network();
    String column = NodeColumn.LOCK.name();
    return !workbench.isOpen() || network.getDefaultNodeTable().getColumn(column) == null
        ? Group.NOBODY
        : answer
            .snapshot()
            .roster()
            .people(
                network.getNodeList().stream()
                    .filter(node -> lock.label().equals(network.getRow(node).getRaw(column)))
                    .toList());
  }

  private Legend legend(Scene scene, Colouring wanted) {
    OptionalInt step = workbench.playback().step();
    Legend legend =
        wanted == Colouring.AUTO && step.isPresent()
            ? Legends.atStep(scene, step.getAsInt())
            : Legends.of(scene, wanted == Colouring.AUTO ? colouring(scene) : wanted);
    return workbench.isOpen() ? views.restyled(legend) : legend;
  }

  private Colouring colouring(Scene scene) {
    List<Colouring> allowed = scene.colourings();
    String choice = choice();
    return allowed.stream()
        .filter(each -> each.name().equals(choice))
        .findFirst()
        .orElse(allowed.get(0));
  }

  private static Scene scene(Answer answer) {
    return Scene.of(answer.evaluation());
  }

  private Optional<Answer> shown() {
    return workbench.shown().map(Run::answer);
  }

  private String choice() {
    return !workbench.isOpen() || table().getColumn(CHOICE) == null
        ? ""
        : Objects.toString(table().getRow(workbench.network().getSUID()).getRaw(CHOICE), "");
  }

  private void choose(String choice) {
    if (table().getColumn(CHOICE) == null) {
      table().createColumn(CHOICE, String.class, false);
    }
    table().getRow(workbench.network().getSUID()).set(CHOICE, choice);
  }

  private CyTable table() {
    return workbench.network().getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
  }
}
