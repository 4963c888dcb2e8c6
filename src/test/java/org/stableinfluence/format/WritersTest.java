package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.stableinfluence.format.Samples.cells;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;
import org.stableinfluence.model.Population;

class WritersTest {
  private static final List<String> AWKWARD =
      List.of(
          "=", "+", "-", "@", "'", "\"", ",", ";", "|", "#", "%", "//", "<b>", "&amp;", "]]>",
          "a b", "a\tb", "é", "日", "😀", "\\", "0", "{", "*", "```");

  @Property(seed = "1", tries = 200)
  void graphMlReadsBackExactly(@ForAll long randomSeed) throws IOException {
    Population written = population(new Random(randomSeed));
    Network network = written.network();
    StringWriter out = new StringWriter();
    GraphMlWriter.write(out, network, people(written));
    NetworkData data = Samples.read(out.toString().getBytes(UTF_8), ReadOptions.DEFAULT);
    assertThat(shown(model(data, network))).isEqualTo(shown(written));
    assertThat(cells(data.people(), "note")).isEqualTo(network.names());
  }

  @Property(seed = "2", tries = 200)
  void csvReadsBackExactly(@ForAll long randomSeed) throws IOException {
    Population written = population(new Random(randomSeed));
    Network network = written.network();
    StringWriter ties = new StringWriter();
    CsvWriter csv = new CsvWriter(ties, List.of("source", "target", "weight"));
    Adjacency audience = network.audience();
    for (int person = 0; person < network.size(); person++) {
      for (int slot = audience.begin(person); slot < audience.end(person); slot++) {
        if (network.directed() || person < audience.person(slot)) {
          csv.row(
              List.of(
                  network.name(person),
                  network.name(audience.person(slot)),
                  audience.weight(slot)));
        }
      }
    }
    Path nodes = Files.createTempFile("nodes", ".csv");
    try {
      StringWriter table = new StringWriter();
      CsvWriter.write(table, people(written));
      Files.writeString(nodes, table.toString());
      NetworkData data = Samples.read(ties.toString().getBytes(UTF_8), ReadOptions.DEFAULT);
      data = NetworkFiles.addNodeTable(data, nodes, ReadOptions.DEFAULT);
      assertThat(shown(model(data, network))).isEqualTo(shown(written));
    } finally {
      Files.delete(nodes);
    }
  }

  @Example
  void textNeverBecomesAFormula() throws IOException {
    StringWriter out = new StringWriter();
    new CsvWriter(out, List.of("=a")).row(Arrays.asList("=1+1", "@x", "-2", -2, " +3", null, 0.5));
    assertThat(out).hasToString("'=a\n'=1+1,'@x,'-2,-2,' +3,,0.5\n");
  }

  private static Population population(Random random) {
    NetworkBuilder builder =
        new NetworkBuilder(
            random.nextBoolean() ? Direction.IGNORE : Direction.FORWARD, random.nextBoolean());
    int size = 1 + random.nextInt(7);
    for (int person = 0; person < size; person++) {
      builder.addPerson(awkward(random) + awkward(random) + "p" + person + awkward(random));
    }
    for (int edges = random.nextInt(12); edges > 0; edges--) {
      builder.addEdge(random.nextInt(size), random.nextInt(size), number(random));
    }
    return Population.of(builder.build(), person -> 1.2 * random.nextDouble())
        .withCost(person -> number(random))
        .withEligible(Group.where(size, person -> random.nextBoolean()));
  }

  private static String awkward(Random random) {
    return random.nextBoolean() ? "" : AWKWARD.get(random.nextInt(AWKWARD.size()));
  }

  private static double number(Random random) {
    return random.nextBoolean()
        ? (1 + random.nextInt(9999)) / 1000.0
        : random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
  }

  private static Table people(Population people) {
    int size = people.size();
    return Table.of(
        List.of(
            Column.of("name", people.network().names()),
            Column.of("note", people.network().names()),
            Column.of("alpha", size, people::alpha),
            Column.of("cost", size, person -> people.cost(person)),
            Column.of("eligible", size, people.eligible()::contains)));
  }

  private static Population model(NetworkData data, Network like) {
    return ModelInput.from(
            data,
            ModelOptions.DEFAULT
                .withDirection(like.directed() ? Direction.FORWARD : Direction.IGNORE)
                .withColumn(Attribute.WEIGHT, like.weighted() ? "weight" : null))
        .population();
  }

  private static List<String> shown(Population people) {
    Network network = people.network();
    Adjacency heard = network.influencers();
    List<String> lines = new ArrayList<>();
    for (int person = 0; person < people.size(); person++) {
      List<String> ties =
          IntStream.range(heard.begin(person), heard.end(person))
              .mapToObj(slot -> network.name(heard.person(slot)) + " " + heard.weight(slot))
              .sorted()
              .toList();
      lines.add(
          List.of(
                  network.name(person),
                  people.alpha(person),
                  people.cost(person),
                  people.eligible().contains(person),
                  ties)
              .toString());
    }
    return lines.stream().sorted().toList();
  }
}
