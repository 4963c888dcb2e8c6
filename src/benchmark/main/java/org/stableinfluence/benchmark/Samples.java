package org.stableinfluence.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The networks that a suite runs on, with two-way ties of equal weight and one threshold. */
final class Samples {
  @Parameters(
      paramLabel = "PATH",
      description = "Edge lists, or folders of them. Without any, generated networks.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--alpha", description = "Everyone's threshold.")
  private double alpha = Population.DEFAULT_ALPHA;

  double alpha() {
    return alpha;
  }

  /** Reads or generates one network at a time; generated ones up to a size. */
  void forEach(int mostGenerated, BiConsumer<String, Population> measure) {
    Map<String, Supplier<Network>> sources = paths.isEmpty() ? generated(mostGenerated) : files();
    sources.forEach((name, source) -> measure.accept(name, Population.of(source.get(), alpha)));
  }

  private static Map<String, Supplier<Network>> generated(int most) {
    Map<String, Supplier<Network>> sources = new LinkedHashMap<>();
    for (int count : new int[] {10, 20, 200}) {
      for (double p : new double[] {0.1, 0.3}) {
        sources.put(
            count + " clusters of 6, p = " + p,
            () -> new Recipe(Family.CLUSTERS, 6, count, p, 1).generate().network());
      }
    }
    for (int size = 400; size <= most; size *= 10) {
      int people = size;
      sources.put("preferential attachment, " + Words.people(people), () -> preferential(people));
    }
    return sources;
  }

  private static Network preferential(int people) {
    Graph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(6, 5, people, 1).generateGraph(graph);
    NetworkBuilder builder = numbered(people);
    graph
        .edgeSet()
        .forEach(tie -> builder.addEdge(graph.getEdgeSource(tie), graph.getEdgeTarget(tie)));
    return builder.build();
  }

  /** People with no ties yet. */
  static NetworkBuilder numbered(int people) {
    NetworkBuilder builder = new NetworkBuilder(Direction.IGNORE, false);
    for (int person = 0; person < people; person++) {
      builder.addPerson("p" + person);
    }
    return builder;
  }

  private Map<String, Supplier<Network>> files() {
    Map<String, Supplier<Network>> sources = new LinkedHashMap<>();
    for (Path path : paths) {
      try (Stream<Path> found = Files.walk(path, 1)) {
        found
            .filter(file -> Files.isRegularFile(file) && !file.toFile().isHidden())
            .sorted()
            .forEach(file -> sources.put(file.toFile().getName(), () -> read(file)));
      } catch (IOException e) {
        throw new BadInputException("Cannot read " + path + ". Name a file or a folder.", e);
      }
    }
    return sources;
  }

  private static Network read(Path file) {
    return ModelInput.from(NetworkFiles.read(file, ReadOptions.DEFAULT), ModelOptions.DEFAULT)
        .population()
        .network();
  }
}
