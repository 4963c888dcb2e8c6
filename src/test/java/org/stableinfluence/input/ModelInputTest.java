package org.stableinfluence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.input.ModelOptions.DEFAULT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;

class ModelInputTest {
  private static final List<String> NAMES = List.of("A", "B", "C");
  private static final ModelOptions WEIGHTED = DEFAULT.withColumn(Attribute.WEIGHT, "w");

  @Test
  void saysWhatItMergedIgnoredAndAssumed() {
    NetworkData data =
        new NetworkData(
            NAMES,
            table("alpha", 0.2, "", 1.5),
            new int[] {0, 1, 0, 1},
            new int[] {1, 0, 0, 2},
            table("w", 1, "0,5", 1L, 0));
    ModelInput input = ModelInput.from(data, WEIGHTED.withAlpha("1/4"));
    assertThat(alphas(input)).containsExactly(0.2, 0.25, 1.5);
    assertThat(input.missingThreshold()).isEqualTo(Group.of(1));
    assertThat(input.population().network().ties()).isEqualTo(1);
    assertThat(input.population().network().influencers().weight(0)).isEqualTo(1.5);
    assertThat(String.join(" ", input.notes()))
        .contains("1 self-loop", "1 edge repeats", "weight 0", "default, 0.25", "intransigent");
  }

  @Test
  void queriesThresholdsThatLookLikePercentagesOrCounts() {
    for (Table people :
        List.of(
            table("alpha", 30, 50, 70), table("alpha", 1, 2, 1), table("alpha", 0.5, 12.5, 37.5))) {
      assertThatThrownBy(() -> ModelInput.from(path(people), DEFAULT))
          .isInstanceOf(UnclearUnitException.class)
          .hasMessageContainingAll("\"alpha\"", "percent", "count");
    }
    assertThatThrownBy(() -> ModelInput.from(path(Table.EMPTY), DEFAULT.withAlpha(50)))
        .isInstanceOf(UnclearUnitException.class);
  }

  @Test
  void doesNotQueryPlainIntransigence() {
    assertThat(alphas(table("alpha", 1.5, 1.5, 1.5), DEFAULT)).containsOnly(1.5);
    assertThat(alphas(table("alpha", 0.5, 99, 0.25), DEFAULT)).containsExactly(0.5, 99, 0.25);
    assertThat(alphas(table("alpha", "30%", "50%", "300%"), DEFAULT)).containsExactly(0.3, 0.5, 3);
  }

  @Test
  void takesTheUnitThatWasChosen() {
    Table people = table("alpha", 30, "1/2", null);
    assertThat(alphas(people, DEFAULT.withUnit(ThresholdUnit.PERCENT)))
        .containsExactly(0.3, 0.5, 0.5);
    assertThat(alphas(people, DEFAULT.withUnit(ThresholdUnit.SHARE))).containsExactly(30, 0.5, 0.5);
    ModelOptions counts = DEFAULT.withUnit(ThresholdUnit.COUNT);
    assertThat(alphas(table("alpha", 1, 1, 2), counts)).containsExactly(1, 0.5, 2);
    assertThat(alphas(Table.EMPTY, counts.withAlpha(1))).containsExactly(1, 0.5, 1);
    assertThat(alphas(Table.EMPTY, counts.withAlpha(1).withDirection(Direction.FORWARD)))
        .containsExactly(1, 1, 1);
    assertThatThrownBy(() -> alphas(table("alpha", 1, 1.5, 2), counts))
        .hasMessageContaining("\"B\"");
  }

  @Test
  void errorsNameThePersonOrEdge() {
    for (Table people :
        List.of(
            table("alpha", 0.1, "high", 0.1),
            table("alpha", 0.1, -0.1, 0.1),
            table("cost", 1, -1, 1),
            table("eligible", true, "maybe", false),
            table("subsidy", 1, 2, 0))) {
      assertThatThrownBy(() -> ModelInput.from(path(people), DEFAULT))
          .hasMessageContaining("\"B\"");
    }
    for (Object weight : Arrays.asList(-1, null, "strong")) {
      NetworkData data =
          new NetworkData(
              NAMES, Table.EMPTY, new int[] {0, 1}, new int[] {1, 2}, table("w", 1, weight));
      assertThatThrownBy(() -> ModelInput.from(data, WEIGHTED))
          .hasMessageContaining("from \"B\" to \"C\"");
    }
    assertThatThrownBy(
            () -> alphas(table("age", 1, 2, 3), DEFAULT.withColumn(Attribute.COST, "price")))
        .hasMessageContainingAll("\"price\"", "\"age\"");
  }

  @Test
  void aSharedTableGivesOnlyItsNamespacedColumnsUnasked() {
    Table people =
        Table.namespaced(
            List.of(
                Column.of("cost", List.of(5, 5, 5)),
                Column.of("Influence::subsidy", List.of(true, false, false))));
    ModelInput input = ModelInput.from(path(people), DEFAULT);
    assertThat(input.population().cost(0)).isEqualTo(1);
    assertThat(input.subsidized()).isEqualTo(Group.of(0));
  }

  @Test
  void noticesAListOfAllPairs() {
    NetworkData pairs =
        new NetworkData(
            NAMES, Table.EMPTY, new int[] {0, 0, 1}, new int[] {1, 2, 2}, table("tie", 1, 0, "0"));
    assertThat(AllPairs.tieColumns(pairs)).containsExactly("tie");
    assertThat(ModelInput.from(pairs, DEFAULT).notes())
        .anyMatch(note -> note.contains("tie filter"));
    ModelInput filtered = ModelInput.from(pairs, DEFAULT.withColumn(Attribute.TIE_FILTER, "tie"));
    assertThat(filtered.population().network().ties()).isEqualTo(1);
    NetworkData sparse =
        new NetworkData(NAMES, Table.EMPTY, new int[] {0, 1}, new int[] {1, 2}, table("kin", 1, 0));
    assertThat(AllPairs.tieColumns(sparse)).isEmpty();
  }

  private static Table table(String name, Object... cells) {
    return Table.of(List.of(Column.of(name, Arrays.asList(cells))));
  }

  private static NetworkData path(Table people) {
    return new NetworkData(NAMES, people, new int[] {0, 1}, new int[] {1, 2}, Table.EMPTY);
  }

  private static double[] alphas(Table people, ModelOptions options) {
    return alphas(ModelInput.from(path(people), options));
  }

  private static double[] alphas(ModelInput input) {
    return IntStream.range(0, NAMES.size()).mapToDouble(input.population()::alpha).toArray();
  }
}
