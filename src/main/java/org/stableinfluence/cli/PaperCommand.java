package org.stableinfluence.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.chart.Figure;
import org.stableinfluence.chart.ImageFile;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Options;
import org.stableinfluence.study.PaperExperiments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = {
      "Repeat both of Spencer and Howarth's experiments, and draw their figures.",
      "The time limit is 120 seconds unless one is given."
    })
final class PaperCommand implements Runnable {
  private static final double USUAL_TIME_LIMIT = 120;

  @Option(
      names = "--output",
      paramLabel = "FOLDER",
      required = true,
      description = "Where to write the figures and the table. It is made if need be.")
  private Path folder = Path.of("");

  @Option(
      names = "--p",
      converter = Converters.Share.class,
      paramLabel = "P",
      split = ",",
      description = "The chances of rewiring. Default 0.1,0.3,0.5,0.7.")
  private List<Double> rewiring = new ArrayList<>();

  @Mixin private Flags search = new Flags(Options.EFFORT.list());
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException("Cannot make the folder " + folder + ". Choose another.", e);
    }
    OutputFile table = OutputFile.at(folder.resolve("paper-points.csv"), List.of());
    try (CtrlC ctrlC = new CtrlC()) {
      PaperExperiments experiments =
          new PaperExperiments(
              rewiring.isEmpty() ? PaperExperiments.USUAL_P : rewiring,
              search.settings(USUAL_TIME_LIMIT).effort(),
              StudyArguments.monitor(ctrlC, terminal));
      table.write(experiments.table()::writeCsv);
      draw("paper-seeds-needed", experiments.seedsNeeded());
      draw("paper-targeting", experiments.targeting());
      List<String> lines = new ArrayList<>(experiments.summary());
      lines.add("Both figures and the table of points are in " + folder + ".");
      terminal.answer(experiments::json, () -> lines, List.of());
    }
  }

  private void draw(String name, Figure figure) {
    for (String ending : List.of(".svg", ".png")) {
      ImageFile.at(folder.resolve(name + ending), List.of()).write(figure);
    }
  }
}
