package org.stableinfluence.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.GraphMlWriter;
import org.stableinfluence.format.OutputFile;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Effort;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Make one of the paper's networks, or an example.")
final class GenerateCommand implements Runnable {
  @Parameters(
      paramLabel = "KIND",
      description = "clusters, class1, class2, star, complete, karate or village.")
  private String kind = "";

  @Option(
      names = "--size",
      paramLabel = "N",
      description =
          "People in each cluster or hamlet, n for class1 and class2, leaves of the star, or people"
              + " in the complete graph.")
  private @Nullable Integer size;

  @Option(names = "--count", paramLabel = "N", description = "Clusters or hamlets. Default 5.")
  private int count = Recipe.DEFAULT_COUNT;

  @Option(
      names = "--p",
      converter = Converters.Share.class,
      paramLabel = "P",
      description = "Chance of rewiring a tie. Default 0.1.")
  private double p = Recipe.DEFAULT_P;

  @Option(names = "--random-seed", paramLabel = "N", description = "Default 1.")
  private long randomSeed = Effort.DEFAULT_RANDOM_SEED;

  @Option(
      names = "--output",
      paramLabel = "FILE.graphml",
      description = "Write the network, with its coordinates. Without it, it is only measured.")
  private @Nullable Path output;

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public void run() {
    Family family = Family.named(kind);
    Generated generated =
        new Recipe(family, size == null ? family.defaultSize() : size, count, p, randomSeed)
            .generate();
    List<String> lines = new ArrayList<>(List.of(generated.summary()));
    if (output != null) {
      if (!output.toString().toLowerCase(Locale.ROOT).endsWith(".graphml")) {
        throw new BadInputException("--output is written as GraphML. End its name in .graphml.");
      }
      OutputFile.at(output, List.of())
          .write(out -> GraphMlWriter.write(out, generated.network(), people(generated)));
      lines.add(
          "It was written to "
              + output
              + (generated.network().weighted() ? ". Read it with --weight weight." : "."));
    }
    terminal.answer(generated::json, () -> lines, List.of());
  }

  /** Thresholds are left out where they are the default for all, so that --alpha can set them. */
  private static Table people(Generated generated) {
    Population population = generated.population();
    int size = population.size();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.of("x", size, generated.layout()::x));
    columns.add(Column.of("y", size, generated.layout()::y));
    if (IntStream.range(0, size)
        .anyMatch(one -> population.alpha(one) != Population.DEFAULT_ALPHA)) {
      columns.add(Column.of("alpha", size, population::alpha));
    }
    if (IntStream.range(0, size).anyMatch(one -> population.cost(one) != 1)) {
      columns.add(Column.of("cost", size, one -> population.cost(one)));
    }
    return Table.of(columns);
  }
}
