package org.stableinfluence.app.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.ImageFile;
import org.stableinfluence.format.CsvWriter;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.input.Table;
import org.stableinfluence.page.Report;
import org.stableinfluence.report.SeedList;
import org.stableinfluence.study.Findings;
import org.stableinfluence.text.Words;

/** Writes tables, charts and the report. Each method returns a sentence on what it wrote. */
public final class Exports {
  private Exports() {}

  public static String table(StudyRun done, Path file) {
    OutputFile.at(file, List.of()).write(done.findings().table()::writeCsv);
    return "The table was written to " + file + ".";
  }

  /** Of the run that is shown. It takes seconds. */
  public static String seedList(Workbench workbench, Path file) {
    Answer answer = workbench.requireShown().answer();
    OutputFile output = OutputFile.at(file, List.of());
    Table seeds =
        SeedList.of(answer.evaluation(), answer.settings().effort(), () -> !workbench.isOpen());
    output.write(out -> CsvWriter.write(out, seeds));
    return "The seed list was written to " + file + ".";
  }

  public static String chart(Chart chart, Path file) {
    ImageFile.at(file, List.of()).write(Figure.of(chart));
    return "The chart was written to " + file + ".";
  }

  /** Of the run that is shown, with the latest study of each kind that is about the same people. */
  public static String report(Workbench workbench, Path file) {
    Answer answer = workbench.requireShown().answer();
    OutputFile output = OutputFile.at(file, List.of());
    List<StudyRun> all = workbench.studies().all();
    List<Findings> studies =
        all.stream()
            .filter(one -> one.holdsFor(answer.snapshot()))
            .map(StudyRun::findings)
            .toList();

    CyNetwork network = workbench.network();
    Optional<Layout> layout =
        workbench.services().get(CyNetworkViewManager.class).getNetworkViews(network).stream()
            .findFirst()
            .flatMap(view -> layout(view, answer.snapshot()));
    Report report =
        new Report(workbench.name(), answer.evaluation(), answer.json(), layout, studies);
    output.write(out -> out.write(report.html()));
    int leftOut = all.size() - studies.size();
    return "The report, with %s, was written to %s.%s"
        .formatted(
            Words.count(studies.size(), "study", "studies"),
            file,
            leftOut == 0
                ? ""
                : " It leaves out %s made with other inputs than the run that is shown."
                    .formatted(Words.count(leftOut, "study", "studies")));
  }

  /** Absent if someone has been deleted since, or if the view was never laid out. */
  private static Optional<Layout> layout(CyNetworkView view, Snapshot snapshot) {
    List<Layout.Position> positions = new ArrayList<>();
    for (int person = 0; person < snapshot.population().size(); person++) {
      CyNode node = view.getModel().getNode(snapshot.roster().suid(person));
      View<CyNode> drawn = node == null ? null : view.getNodeView(node);
      if (drawn == null) {
        return Optional.empty();
      }
      positions.add(
          new Layout.Position(
              drawn.getVisualProperty(BasicVisualLexicon.NODE_X_LOCATION),
              drawn.getVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION)));
    }
    return Layout.ifUsable(positions);
  }
}
