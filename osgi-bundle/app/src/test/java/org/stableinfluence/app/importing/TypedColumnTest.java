package org.stableinfluence.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.input.Column;

class TypedColumnTest {
  @Test
  void everyRowHasASayInTheType() {
    assertThat(typed(1, "NA", 3)).containsExactly(1, null, 3);
    assertThat(typed(1, null, "2,5")).containsExactly(1.0, null, 2.5);
    assertThat(typed(true, null)).containsExactly(true, null);
    assertThat(typed(1, "high")).containsExactly("1", "high");
  }

  @Test
  void codesAndStatedSharesStayText() {
    assertThat(typed("007", 12)).containsExactly("007", "12");
    assertThat(typed("50%", 30)).containsExactly("50%", "30");
  }

  private static List<Object> typed(Object... cells) {
    TypedColumn column = TypedColumn.of(Column.of("c", Arrays.asList(cells)));
    List<Object> values = IntStream.range(0, cells.length).mapToObj(column.values()).toList();
    assertThat(values).allMatch(value -> value == null || column.type().isInstance(value));
    return values;
  }
}
