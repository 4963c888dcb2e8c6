package org.stableinfluence.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stableinfluence.estimate.Query;
import org.stableinfluence.input.ThresholdSource;

class ThresholdArgumentsTest {
  @Test
  void thresholdsComeFromExactlyOneSource() {
    assertThat(new ThresholdArguments(Map.of("distribution", "Normal", "mean", "40%")).source())
        .isEqualTo(new ThresholdSource.Normal(0.4, 0.1, 1));
    assertThatThrownBy(
            new ThresholdArguments(Map.of("distribution", "normal", "alpha", "0.5"))::source)
        .hasMessageContaining("in one way");
    assertThatThrownBy(new ThresholdArguments(Map.of("benefit", "b"))::source)
        .hasMessageContaining("three columns");
  }

  @Test
  void aThresholdOfTwoIsQueriedUntilItHasAUnit() {
    Query query =
        catchThrowableOfType(
            Query.class, new ThresholdArguments(Map.of("alpha", "2"))::requireClear);
    assertThat(query.answers())
        .extracting(Query.Answer::value)
        .containsExactly("count", "percent", "share");
    new ThresholdArguments(Map.of("alpha", "2", query.option().name(), "count")).requireClear();
  }
}
