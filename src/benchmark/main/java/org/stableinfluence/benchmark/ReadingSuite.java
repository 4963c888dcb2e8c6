package org.stableinfluence.benchmark;

import static org.stableinfluence.benchmark.Markdown.decimals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import picocli.CommandLine.Command;

@Command(name = "reading", description = "Time to read 500,000 and 5,000,000 ties in each format.")
final class ReadingSuite implements Runnable {
  private static final int SMALL = 500_000;
  private static final int TIES_PER_PERSON = 5;
  private static final int RUNS = 3;
  private static final double MEGABYTE = 1 << 20;

  private interface Edge {
    String line(int source, int target);
  }

  /** How to write a file: its start given the number of people, each person, each edge, its end. */
  private record Layout(
      String name,
      @Nullable String weight,
      IntFunction<String> start,
      IntFunction<String> person,
      String middle,
      Edge edge,
      String end) {
    static Layout list(String name, @Nullable String weight, IntFunction<String> start, Edge edge) {
      return new Layout(name, weight, start, person -> "", "", edge, "");
    }
  }

  private static final List<Layout> LAYOUTS =
      List.of(
          Layout.list("Edge list, numbers", null, people -> "", (a, b) -> a + " " + b),
          Layout.list(
              "CSV, names and weights",
              "weight",
              people -> "source,target,weight\n",
              (a, b) -> "p" + a + ",p" + b + "," + (a + b) % 9 + ".5"),
          new Layout(
              "Pajek",
              null,
              people -> "*Vertices " + people + "\n",
              person -> person + " \"p" + person + "\"\n",
              "*Edges\n",
              (a, b) -> a + " " + b,
              ""),
          Layout.list(
              "UCINET DL",
              null,
              people -> "dl n=" + people + " format=edgelist1\ndata:\n",
              (a, b) -> a + " " + b),
          new Layout(
              "GraphML",
              null,
              people -> "<graphml><graph edgedefault='undirected'>\n",
              person -> "<node id='n" + person + "'/>\n",
              "",
              (a, b) -> "<edge source='n" + a + "' target='n" + b + "'/>",
              "</graph></graphml>"),
          new Layout(
              "GML",
              null,
              people -> "graph [\n",
              person -> "node [ id " + person + " ]\n",
              "",
              (a, b) -> "edge [ source " + a + " target " + b + " ]",
              "]"));

  @Override
  public void run() {
    Markdown.table(
        "From a file to the checked model: random ties, five for each person. The median of "
            + RUNS
            + " runs.",
        "Format",
        "Large file (MB)",
        "500,000 ties (s)",
        "5,000,000 ties (s)",
        "Ratio");
    try {
      Path file = Files.createTempFile("reading", ".txt");
      try {
        for (Layout layout : LAYOUTS) {
          double small = seconds(layout, SMALL, file);
          double large = seconds(layout, 10 * SMALL, file);
          Markdown.row(
              layout.name(),
              decimals((double) Files.size(file) / MEGABYTE, 0),
              decimals(small, 2),
              decimals(large, 2),
              decimals(large / small, 1));
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double seconds(Layout layout, int ties, Path file) throws IOException {
    write(layout, ties, file);
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      ModelInput input =
          ModelInput.from(
              NetworkFiles.read(file, ReadOptions.DEFAULT.withWeight(layout.weight())),
              ModelOptions.DEFAULT.withColumn(Attribute.WEIGHT, layout.weight()));
      seconds[run] = (System.nanoTime() - start) / 1e9;
      if (input.population().network().ties() < 0.99 * ties) {
        throw new IllegalStateException(layout.name() + " lost ties in reading");
      }
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private static void write(Layout layout, int ties, Path file) throws IOException {
    int people = ties / TIES_PER_PERSON;
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(layout.start().apply(people));
      for (int person = 1; person <= people; person++) {
        out.write(layout.person().apply(person));
      }
      out.write(layout.middle());
      for (int tie = 0; tie < ties; tie++) {
        out.write(layout.edge().line(1 + random.nextInt(people), 1 + random.nextInt(people)));
        out.write('\n');
      }
      out.write(layout.end());
    }
  }
}
