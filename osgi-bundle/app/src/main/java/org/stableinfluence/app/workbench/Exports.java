package org.stableinfluence.app.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.ImageFile;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.Naming;
import org.stableinfluence.figure.NetworkFigure;
import org.stableinfluence.format.CsvWriter;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.input.Table;
import org.stableinfluence.page.Report;
import org.stableinfluence.report.SeedList;
import org.stableinfluence.study.Findings;
import org.stableinfluence.text.Words;

/**
 * Writes tables, charts, the figure and the report. Each method returns a sentence on what it
 * wrote.
 */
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

  /** Takes the drawing from {@link Picture#figure}. */
  public static String figure(
      Function<FigureOptions, NetworkFigure> drawing, FigureOptions options, Path file) {
    ImageFile image = NetworkFigure.fileAt(file, List.of(), options);
    NetworkFigure figure = drawing.apply(options);
    figure.writeTo(image);
    return "The figure, %s, was written to %s. %s"
        .formatted(figure.size(), file, String.join(" ", figure.notes()))
        .strip();
  }

  /** Of the run that is shown, with the latest study of each kind that is about the same people. */
  public static String report(Workbench workbench, Path file, Naming names) {
    Answer answer = workbench.requireShown().answer();
    OutputFile output = OutputFile.at(file, List.of());
    List<StudyRun> all = workbench.studies().all();
    List<Findings> studies =
        all.stream()
            .filter(one -> one.holdsFor(answer.snapshot()))
            .map(StudyRun::findings)
            .toList();

    Optional<Layout> layout = workbench.picture().layout(answer);
    FigureOptions options =
        FigureOptions.DEFAULT.withNames(names).withColourBy(workbench.picture().colouring());
    Report report =
        new Report(workbench.name(), answer.evaluation(), answer.json(), layout, studies);
    output.write(out -> out.write(report.html(options)));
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
}
