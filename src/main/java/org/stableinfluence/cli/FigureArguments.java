package org.stableinfluence.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.figure.FigureOptions;
import org.stableinfluence.figure.NetworkFigure;
import org.stableinfluence.figure.Scene;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.Option;
import org.stableinfluence.report.Evaluation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** The figure of the network: a mixin for simulate, optimize and report. */
final class FigureArguments {
  @CommandLine.Option(
      names = "--figure",
      paramLabel = "FILE",
      description = "Draw the network with a legend, as FILE.svg or FILE.png.")
  private @Nullable Path file;

  @Mixin private Flags flags = new Flags(FigureOptions.ALL.list());

  FigureOptions options() {
    return FigureOptions.ALL.read(flags.typed());
  }

  /**
   * Finds mistakes before the work starts.
   *
   * @param otherwiseUsed the options that do something without a figure's file
   */
  void check(Population population, List<Path> inputs, List<Option> otherwiseUsed) {
    Scene.requireChances(options().colourBy(), population.uncertainty().hasWorlds());
    if (file != null) {
      NetworkFigure.fileAt(file, inputs, options());
      return;
    }
    for (Option option : FigureOptions.ALL.list()) {
      if (flags.typed().containsKey(option.name()) && !otherwiseUsed.contains(option)) {
        throw new BadInputException(
            option.flag() + " applies only to a figure. Add --figure FILE.svg, or leave it out.");
      }
    }
  }

  /** Writes the figure if one was asked for. */
  void write(Evaluation run, NetworkData data, List<Path> inputs, Terminal terminal) {
    if (file != null) {
      NetworkFigure figure = NetworkFigure.of(Scene.of(run), coordinates(data), options());
      figure.writeTo(NetworkFigure.fileAt(file, inputs, options()));
      figure.notes().forEach(terminal::warn);
    }
  }

  /** The columns x and y, if there are any. */
  static Optional<Layout> coordinates(NetworkData data) {
    Optional<Column> x = data.people().find("x");
    Optional<Column> y = data.people().find("y");
    if (x.isEmpty() || y.isEmpty()) {
      return Optional.empty();
    }
    List<Layout.Position> positions =
        IntStream.range(0, data.names().size())
            .mapToObj(person -> new Layout.Position(x.get().number(person), y.get().number(person)))
            .toList();
    return Layout.ifUsable(positions);
  }
}
