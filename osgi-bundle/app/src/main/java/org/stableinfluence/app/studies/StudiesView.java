package org.stableinfluence.app.studies;

import java.awt.Component;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.swing.DialogTaskManager;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Links;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Paragraph;
import org.stableinfluence.app.panel.widgets.SaveDialog;
import org.stableinfluence.app.panel.widgets.Section;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.platform.Background;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.run.Settings;
import org.stableinfluence.app.workbench.Change;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.WorkspaceListener;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.program.Method;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;

/** The panel's section on studies, which follows the current network. Swing's thread owns it. */
final class StudiesView implements WorkspaceListener {
  /** Edits come in bursts, so the network is read again only after a pause this long. */
  private static final int PAUSE_MILLIS = 400;

  private final Desks desks;
  private final Background background = new Background();
  private final Map<StudyKind, OptionsForm> forms = new EnumMap<>(StudyKind.class);
  private final Choice<StudyKind> kinds =
      new Choice<>("The question to answer.", StudyKind::title, this::choose);
  private final Paragraph origin = Paragraph.hint("");
  private final Paragraph purpose = Paragraph.hint("");
  private final JButton start =
      Controls.button(
          "Run Study",
          "Uses the subsidy, question, time limit and random seed set above. Cancel keeps what has been found.",
          this::startOrCancel);
  private final JProgressBar bar = Look.small(new JProgressBar(0, 100));
  private final Paragraph problem = new Paragraph("", Look.error());
  private final Paragraph stale = new Paragraph("", Look.warning());
  private final Paragraph written = new Paragraph("", Look.success());
  private final Stack findings = new Stack();
  private final Stack body = new Stack(origin, Controls.row("Study", kinds), purpose);
  private final Links links = new Links();
  private final Timer recheck = new Timer(PAUSE_MILLIS, event -> checkInputs());
  private StudyKind kind = StudyKind.BUDGET_CURVE;
  private @Nullable Desk desk;
  private @Nullable Studied latest;
  private @Nullable Studied shown;

  StudiesView(Desks desks) {
    this.desks = desks;
  }

  Component section() {
    for (StudyKind each : StudyKind.values()) {
      forms.put(each, new OptionsForm(each));
    }
    forms.values().forEach(body::add);
    bar.setStringPainted(true);
    List.of(Controls.line(start, bar), stale, findings).forEach(body::add);
    recheck.setRepeats(false);
    desks.watch(this::currentChanged);
    desks.workspace().addListener(this);
    refresh();
    Section section =
        Section.of(
            "Studies",
            "Questions that take many plans or many runs to answer.",
            body,
            links,
            problem,
            written);
    ScrollAnchor.hold(section);
    return section;
  }

  void close() {
    desks.workspace().removeListener(this);
    recheck.stop();
    background.close();
  }

  @Override
  public void changed(Workbench workbench, Change change) {
    if (change == Change.INPUTS || change == Change.SETTINGS) {
      background.onSwing(recheck::restart);
    }
  }

  @Override
  public void currentChanged() {
    background.onSwing(this::refresh);
  }

  private void choose(StudyKind chosen) {
    kind = chosen;
    clearMessages();
    refresh();
  }

  private void clearMessages() {
    problem.display("");
    written.display("");
  }

  private void refresh() {
    Optional<Desk> current = desks.current();
    if (!Objects.equals(desk, current.orElse(null))) {
      desk = current.orElse(null);
      clearMessages();
    }
    Studied newest = current.flatMap(Desk::latest).orElse(null);
    boolean fresh = newest != null && !newest.equals(latest);
    latest = newest;
    if (fresh && newest != null) {
      kind = newest.kind();
    }
    body.setVisible(current.isPresent());
    origin.display(current.map(Desk::origin).orElse(""));
    kinds.display(List.of(StudyKind.values()), kind);
    purpose.display(kind.purpose());
    forms.forEach((each, form) -> form.setVisible(each == kind));
    Optional<Desk.Progress> progress = current.flatMap(Desk::progress);
    start.setText(progress.isPresent() ? "Cancel" : "Run Study");
    bar.setVisible(progress.isPresent());
    progress.ifPresent(
        now -> {
          bar.setValue((int) (100 * now.shareDone()));
          bar.setString(now.doing());
        });
    display(current.flatMap(one -> one.latest(kind)).orElse(null));
    links.display(links());
  }

  private void display(@Nullable Studied studied) {
    if (Objects.equals(studied, shown)) {
      return;
    }
    shown = studied;
    findings.removeAll();
    stale.display("");
    if (studied != null && desk != null) {
      findings.add(new FindingsView(desk, studied, this::attempt).component());
      recheck.restart();
    }
    body.revalidate();
    body.repaint();
  }

  private List<Links.Link> links() {
    List<Links.Link> offered = new ArrayList<>();
    Studied studied = shown;
    if (studied != null) {
      String name = studied.kind().keyword();
      Function<Path, String> chart = file -> Exports.chart(studied.findings().chart(), file);
      offered.add(export("Table as CSV", name + ".csv", file -> Exports.table(studied, file)));
      offered.add(export("Chart as PNG", name + ".png", chart));
      offered.add(export("Chart as SVG", name + ".svg", chart));
    }
    Desk mine = desk;
    if (mine != null) {
      offered.add(
          new Links.Link(
              "Report...",
              "Writes the run that is shown, and its studies, as one web page.",
              () ->
                  attempt(
                      () -> {
                        mine.workbench().requireShown();
                        save(
                            ReportDialog.TITLE,
                            ReportDialog.FILE_NAME,
                            file -> Exports.report(services(), mine, file));
                      })));
    }
    offered.add(
        new Links.Link(
            "Generate a network...",
            "Makes one of the paper's networks, or an example.",
            this::generate));
    return offered;
  }

  private Services services() {
    return desks.workspace().services();
  }

  private void generate() {
    services()
        .get(DialogTaskManager.class)
        .execute(new TaskIterator(new GenerateTasks.Dialog(desks)));
  }

  private Links.Link export(String what, String fileName, Function<Path, String> write) {
    return new Links.Link(
        what + "...", "Writes it to a file.", () -> save("Export " + what, fileName, write));
  }

  private void save(String title, String fileName, Function<Path, String> write) {
    clearMessages();
    SaveDialog.ask(services(), links, title, fileName)
        .ifPresent(
            file -> inBackground(() -> write.apply(file), sentence -> tell(written, sentence)));
  }

  private void startOrCancel() {
    Desk mine = desk;
    if (mine == null) {
      return;
    }
    if (mine.progress().isPresent()) {
      mine.stop();
      return;
    }
    attempt(
        () -> {
          StudyKind chosen = kind;
          StudyOptions options = Objects.requireNonNull(forms.get(chosen)).read();
          Settings asked = mine.workbench().settings().withMethod(Method.AUTO);
          inBackground(
              () -> mine.run(asked, chosen, options, StudyMonitor.NONE),
              studied -> background.onSwing(this::reveal));
        });
  }

  /** Scrolls so that as much of the findings shows as will fit, starting from their top. */
  private void reveal() {
    findings.scrollRectToVisible(new Rectangle(0, 0, 1, findings.getHeight()));
    findings.scrollRectToVisible(new Rectangle(0, -start.getHeight() - 8, 1, 1));
  }

  private void checkInputs() {
    Studied studied = shown;
    Desk mine = desk;
    if (studied == null || mine == null) {
      return;
    }
    inBackground(
        () -> isUpToDate(studied, mine.workbench()),
        upToDate -> {
          if (studied.equals(shown)) {
            stale.display(
                upToDate ? "" : "Out of date: the network or its inputs differ from this study's.");
          }
        });
  }

  private static boolean isUpToDate(Studied studied, Workbench workbench) {
    try {
      return studied.isUpToDate(workbench.snapshot());
    } catch (BadInputException e) {
      // Inputs that are wrong now are not those that the study was made from.
      return false;
    }
  }

  private void attempt(Runnable change) {
    clearMessages();
    try {
      change.run();
    } catch (BadInputException | NoPlanException e) {
      tell(problem, Background.message(e));
    }
  }

  private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
    Desk mine = desk;
    background.run(
        work,
        then,
        failure -> {
          String message = Background.message(failure);
          tell(problem, Objects.equals(mine, desk) ? message : "");
        });
  }

  /** Shows a message, and scrolls to it once it has been laid out. */
  private void tell(Paragraph place, String message) {
    place.display(message);
    background.onSwing(() -> place.scrollRectToVisible(new Rectangle(place.getSize())));
  }
}
