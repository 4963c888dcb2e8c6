package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/** A random network, written as any kind of table, is recognized and gives the same ties. */
class ShapeTest {
  enum Kind {
    BARE_EDGES,
    ALL_PAIRS,
    BARE_MATRIX,
    LABELS_ABOVE,
    LABELS_BESIDE,
    LABELS_ON_BOTH,
    NOMINATIONS
  }

  private static final List<IntFunction<String>> NAMINGS =
      List.of(
          i -> "" + i, i -> "" + (1001 + 7 * i), i -> "id" + (i + 1), i -> "" + (char) ('A' + i));

  @Property(seed = "3", tries = 500)
  void everyKindOfTableIsToldFromTheOthers(@ForAll Kind kind, @ForAll long randomSeed) {
    Random random = new Random(randomSeed);
    int size = 5 + random.nextInt(12);
    IntFunction<String> naming =
        kind == Kind.BARE_MATRIX ? i -> "" + (i + 1) : NAMINGS.get(random.nextInt(NAMINGS.size()));
    List<String> names = IntStream.range(0, size).mapToObj(naming).toList();
    int strongest = random.nextBoolean() ? 1 : 5;
    int[][] cells = new int[size][size];
    Set<String> ties = new TreeSet<>();
    for (int edges = 2 * size + random.nextInt(size * size); edges > 0; edges--) {
      int source = random.nextInt(size);
      int target = (source + 1 + random.nextInt(size - 1)) % size;
      cells[source][target] = 1 + random.nextInt(strongest);
      ties.add(names.get(source) + ">" + names.get(target));
    }
    String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
    String file =
        (random.nextBoolean() ? "" : "Friends of class 5\n")
            + rows(kind, names, cells, random.nextBoolean() ? "0" : "NA").stream()
                .map(row -> String.join(separator, row))
                .collect(Collectors.joining("\n"));
    assertThat(ties(Samples.read(file))).as(file).isEqualTo(ties);
  }

  @Property(seed = "4", tries = 500)
  void aSurveyWithoutAHeaderIsReadRightOrQueried(@ForAll long randomSeed) {
    Random random = new Random(randomSeed);
    int size = 8 + random.nextInt(30);
    IntFunction<String> naming = NAMINGS.get(random.nextInt(3));
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(naming).toList();
    int places = 2 + random.nextInt(5);
    String filler = List.of("", "0", "NA").get(random.nextInt(3));
    Set<String> ties = new TreeSet<>();
    StringBuilder file = new StringBuilder();
    for (String name : names.subList(0, size - random.nextInt(size / 2))) {
      List<String> others = new ArrayList<>(names);
      others.remove(name);
      Collections.shuffle(others, random);
      List<String> named = others.subList(0, 1 + random.nextInt(places));
      named.forEach(other -> ties.add(name + ">" + other));
      file.append(name + "," + String.join(",", named));
      file.append(("," + filler).repeat(places - named.size())).append('\n');
    }
    try {
      assertThat(ties(Samples.read(file.toString()))).as("%s", file).isEqualTo(ties);
    } catch (BadInputException question) {
      assertThat(question).as("%s", file).hasMessageContaining("--format");
    }
    ReadOptions told = ReadOptions.DEFAULT.withFormat(Format.NOMINATIONS);
    assertThat(ties(Samples.read(file.toString(), told))).as("%s", file).isEqualTo(ties);
  }

  private static List<List<String>> rows(
      Kind kind, List<String> names, int[][] cells, String diagonal) {
    List<List<String>> rows = new ArrayList<>();
    int size = names.size();
    switch (kind) {
      case ALL_PAIRS -> rows.add(List.of("ego", "alter", "knows"));
      case LABELS_ABOVE -> rows.add(names);
      case LABELS_ON_BOTH -> rows.add(after("", names.stream()));
      case NOMINATIONS ->
          rows.add(after("id", IntStream.range(1, size).mapToObj(i -> "friend" + i)));
      default -> {}
    }
    for (int person = 0; person < size; person++) {
      int[] row = cells[person];
      int self = person;
      String name = names.get(person);
      Stream<String> values =
          IntStream.range(0, size).mapToObj(i -> i == self ? diagonal : "" + row[i]);
      IntStream others = IntStream.range(0, size).filter(i -> row[i] > 0 || kind == Kind.ALL_PAIRS);
      switch (kind) {
        case BARE_EDGES, ALL_PAIRS ->
            others.forEach(i -> rows.add(List.of(name, names.get(i), "" + row[i])));
        case BARE_MATRIX, LABELS_ABOVE -> rows.add(values.toList());
        case LABELS_BESIDE, LABELS_ON_BOTH -> rows.add(after(name, values));
        case NOMINATIONS -> rows.add(after(name, others.mapToObj(names::get)));
      }
    }
    return rows;
  }

  private static List<String> after(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static Set<String> ties(NetworkData data) {
    Set<String> ties = new TreeSet<>();
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      String source = data.names().get(data.source(edge));
      String target = data.names().get(data.target(edge));
      ties.add(source + ">" + target);
      if (data.arrows() == NetworkData.Arrows.UNDIRECTED) {
        ties.add(target + ">" + source);
      }
    }
    return ties;
  }
}
