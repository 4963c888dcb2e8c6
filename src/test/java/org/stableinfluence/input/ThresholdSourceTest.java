package org.stableinfluence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.input.ThresholdSource.Constant;
import org.stableinfluence.input.ThresholdSource.FromColumn;
import org.stableinfluence.input.ThresholdSource.MoralMotivation;
import org.stableinfluence.input.ThresholdSource.Normal;
import org.stableinfluence.input.ThresholdSource.Uniform;

class ThresholdSourceTest {
  private static final List<String> MANY = IntStream.range(0, 4000).mapToObj(i -> "p" + i).toList();

  @Test
  void drawsFollowTheNameNotTheRow() {
    List<String> shuffled = new ArrayList<>(MANY.subList(0, 50));
    Collections.shuffle(shuffled, new Random(1));
    for (ThresholdSource source : List.of(new Uniform(0, 1, 7), new Normal(0.5, 0.1, 7))) {
      double[] inOrder = values(source, isolates(MANY));
      assertThat(values(source, isolates(shuffled)))
          .containsExactly(
              shuffled.stream().mapToDouble(name -> inOrder[MANY.indexOf(name)]).toArray());
    }
    assertThat(values(new Uniform(0, 1, 8), isolates(shuffled)))
        .isNotEqualTo(values(new Uniform(0, 1, 7), isolates(shuffled)));
  }

  @Test
  void namesakesAreToldApartByTheirContacts() {
    List<String> names = List.of("A", "A", "B");
    double[] first =
        values(
            new Uniform(0, 1, 1),
            new NetworkData(names, Table.EMPTY, new int[] {0}, new int[] {2}, Table.EMPTY));
    double[] second =
        values(
            new Uniform(0, 1, 1),
            new NetworkData(names, Table.EMPTY, new int[] {1}, new int[] {2}, Table.EMPTY));
    assertThat(first).doesNotHaveDuplicates().containsExactly(second[1], second[0], second[2]);
  }

  @Test
  void drawsHaveTheirDistribution() {
    double[] uniform = values(new Uniform(0.2, 0.6, 1), isolates(MANY));
    assertThat(Arrays.stream(uniform)).allMatch(value -> value >= 0.2 && value <= 0.6);
    assertThat(Arrays.stream(uniform).average().orElseThrow()).isCloseTo(0.4, within(0.01));
    double[] normal = values(new Normal(0.5, 0.1, 1), isolates(MANY));
    assertThat(Arrays.stream(normal).average().orElseThrow()).isCloseTo(0.5, within(0.01));
    assertThat(Arrays.stream(normal).filter(value -> Math.abs(value - 0.5) < 0.1).count() / 4000.0)
        .isCloseTo(0.683, within(0.03));
    assertThat(Arrays.stream(values(new Normal(0.5, 1, 1), isolates(MANY))))
        .allMatch(value -> value >= 0 && value <= 1)
        .contains(0.0, 1.0);
  }

  @Test
  void moralMotivationFollowsTheModel() {
    NetworkData data =
        people(
            Column.of("c", Arrays.asList(3, 1, 3, 1, null)),
            Column.of("b", List.of(2, 2, 2, 1, 1)),
            Column.of("m", List.of(4, 4, 0, 0, 1)));
    assertThat(values(new MoralMotivation("c", "b", "m"), data)).containsExactly(0.25, 0, 2, 0, -1);
  }

  @Test
  void takesOneValueOrAColumn() {
    NetworkData data = people(Column.of("t", List.of("30", "1/2", "", 70, 10.0)));
    assertThat(values(new FromColumn("t", ThresholdUnit.PERCENT), data))
        .containsExactly(0.3, 0.5, -1, 0.7, 0.1);
    assertThatThrownBy(() -> values(new FromColumn("t", ThresholdUnit.AUTO), data))
        .isInstanceOf(UnclearUnitException.class);
    assertThat(values(new Constant(0.3, ThresholdUnit.AUTO), data)).containsOnly(0.3);
  }

  @Test
  void refusesImpossibleDistributions() {
    assertThatThrownBy(() -> new Uniform(0.6, 0.2, 1)).hasMessageContaining("above the highest");
    assertThatThrownBy(() -> new Uniform(30, 70, 1)).hasMessageContaining("as a share");
    assertThatThrownBy(() -> new Normal(0.5, -1, 1)).hasMessageContaining("standard deviation");
  }

  private static NetworkData isolates(List<String> names) {
    return new NetworkData(names, Table.EMPTY, new int[0], new int[0], Table.EMPTY);
  }

  private static NetworkData people(Column... columns) {
    return new NetworkData(
        MANY.subList(0, 5), Table.of(List.of(columns)), new int[0], new int[0], Table.EMPTY);
  }

  /** -1 stands for no threshold. */
  private static double[] values(ThresholdSource source, NetworkData data) {
    Thresholds thresholds = source.thresholds(data, ModelOptions.DEFAULT);
    return IntStream.range(0, data.names().size())
        .mapToDouble(p -> thresholds.of(p).orElse(-1))
        .toArray();
  }
}
