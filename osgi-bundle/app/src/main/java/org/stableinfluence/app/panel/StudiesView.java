package org.stableinfluence.app.panel;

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
import org.stableinfluence.app.command.GenerateTasks;
import org.stableinfluence.app.exporting.ReportExport;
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
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.app.workbench.Change;
import org.stableinfluence.app.workbench.Exports;
import org.stableinfluence.app.workbench.Studies;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.app.workbench.WorkspaceListener;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.NoPlanException;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyMonitor;
import org.stableinfluence.study.StudyOptions;

/** The panel's section on studies, which follows the current network. Swing's thread owns it. */
final class StudiesView implements WorkspaceListener {
  static final String REPORT_TIP =
      "Writes the run that is shown, and its studies, as one web page.";

  /** Edits come in bursts, so the network is read again only after a pause this long. */
  private static final int PAUSE_MILLIS = 400;

  private final Workspace workspace;
  private final Background background = new Background();
  private final Map<StudyKind, StudyForm> forms = new EnumMap<>(StudyKind.class);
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
  private @Nullable Workbench workbench;
  private @Nullable StudyRun latest;
  private @Nullable StudyRun shown;

  StudiesView(Workspace workspace) {
    this.workspace = workspace;
  }

  Component section() {
    for (StudyKind each : StudyKind.values()) {
      forms.put(each, new StudyForm(each));
    }
    forms.values().forEach(body::add);
    bar.setStringPainted(true);
    List.of(Controls.line(start, bar), stale, findings).forEach(body::add);
    recheck.setRepeats(false);
    workspace.addListener(this);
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
    workspace.removeListener(this);
    recheck.stop();
    background.close();
  }

  @Override
  public void changed(Workbench workbench, Change change) {
    if (change == Change.INPUTS || change == Change.SETTINGS) {
      background.onSwing(recheck::restart);
    } else if (change == Change.STUDY) {
      currentChanged();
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
    Optional<Studies> current = workspace.current().map(Workbench::studies);
    if (!Objects.equals(workbench, workspace.current().orElse(null))) {
      workbench = workspace.current().orElse(null);
      clearMessages();
    }
    StudyRun newest = current.flatMap(Studies::latest).orElse(null);
    boolean fresh = newest != null && !newest.equals(latest);
    latest = newest;
    if (fresh && newest != null) {
      kind = newest.kind();
    }
    body.setVisible(current.isPresent());
    origin.display(current.map(Studies::origin).orElse(""));
    kinds.display(List.of(StudyKind.values()), kind);
    purpose.display(kind.purpose());
    forms.forEach((each, form) -> form.setVisible(each == kind));
    Optional<Studies.Progress> progress = current.flatMap(Studies::progress);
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

  private void display(@Nullable StudyRun done) {
    if (Objects.equals(done, shown)) {
      return;
    }
    shown = done;
    findings.removeAll();
    stale.display("");
    if (done != null && workbench != null) {
      findings.add(new FindingsView(workbench, done, this::attempt).component());
      recheck.restart();
    }
    body.revalidate();
    body.repaint();
  }

  private List<Links.Link> links() {
    List<Links.Link> offered = new ArrayList<>();
    StudyRun done = shown;
    if (done != null) {
      String name = done.kind().keyword();
      Function<Path, String> chart = file -> Exports.chart(done.findings().chart(), file);
      offered.add(export("Table as CSV", name + ".csv", file -> Exports.table(done, file)));
      offered.add(export("Chart as PNG", name + ".png", chart));
      offered.add(export("Chart as SVG", name + ".svg", chart));
    }
    if (workbench != null) {
      offered.add(new Links.Link("Report...", REPORT_TIP, this::exportReport));
    }
    offered.add(
        new Links.Link(
            "Generate a network...",
            "Makes one of the paper's networks, or an example.",
            this::generate));
    return offered;
  }

  /** Asks for a file, and writes the current network's report to it. */
  void exportReport() {
    workspace.current().ifPresent(ReportExport::open);
  }

  private Services services() {
    return workspace.services();
  }

  private void generate() {
    services()
        .get(DialogTaskManager.class)
        .execute(new TaskIterator(new GenerateTasks.Dialog(workspace)));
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
    Workbench mine = workbench;
    if (mine == null) {
      return;
    }
    if (mine.studies().progress().isPresent()) {
      mine.studies().stop();
      return;
    }
    attempt(
        () -> {
          StudyKind chosen = kind;
          StudyOptions options = Objects.requireNonNull(forms.get(chosen)).read();
          Settings asked = mine.settings();
          inBackground(
              () -> mine.studies().run(asked, chosen, options, StudyMonitor.NONE),
              done -> background.onSwing(this::reveal));
        });
  }

  /** Scrolls so that as much of the findings shows as will fit, starting from their top. */
  private void reveal() {
    findings.scrollRectToVisible(new Rectangle(0, 0, 1, findings.getHeight()));
    findings.scrollRectToVisible(new Rectangle(0, -start.getHeight() - 8, 1, 1));
  }

  private void checkInputs() {
    StudyRun done = shown;
    Workbench mine = workbench;
    if (done == null || mine == null) {
      return;
    }
    inBackground(
        () -> isUpToDate(done, mine),
        upToDate -> {
          if (done.equals(shown)) {
            stale.display(
                upToDate ? "" : "Out of date: the network or its inputs differ from this study's.");
          }
        });
  }

  private static boolean isUpToDate(StudyRun done, Workbench workbench) {
    try {
      return done.isUpToDate(workbench.snapshot());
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
    Workbench mine = workbench;
    background.run(
        work,
        then,
        failure -> {
          String message = Background.message(failure);
          tell(problem, Objects.equals(mine, workbench) ? message : "");
        });
  }

  /** Shows a message, and scrolls to it once it has been laid out. */
  private void tell(Paragraph place, String message) {
    place.display(message);
    background.onSwing(() -> place.scrollRectToVisible(new Rectangle(place.getSize())));
  }
}
