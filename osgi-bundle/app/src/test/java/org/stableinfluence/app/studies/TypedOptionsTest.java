package org.stableinfluence.app.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptions;

class TypedOptionsTest {
  private final TypedOptions typed = new TypedOptions();

  @Test
  void untouchedOptionsAreTheDefaults() {
    assertThat(typed.read(StudyKind.SEEDS_NEEDED)).isEqualTo(StudyOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.25,0.5", "0.5, 0.25", "0,25 0,5", "0,25; 0,5", " 25% 1/2 "})
  void aListIsReadHoweverItIsTyped(String list) {
    typed.values = list;

    assertThat(typed.read(StudyKind.SEEDS_NEEDED).values()).containsExactly(0.25, 0.5);
  }

  @Test
  void aMistakeNamesItsOption() {
    typed.spuriousTies = "some";

    assertThatThrownBy(() -> typed.read(StudyKind.ROBUSTNESS))
        .hasMessageContaining("spurious ties");
  }

  @Test
  void aBudgetIsNoPercentage() {
    typed.values = "5% 10%";

    assertThatThrownBy(() -> typed.read(StudyKind.BUDGET_CURVE)).hasMessageContaining("percentage");
  }
}
