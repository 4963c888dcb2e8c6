package org.stableinfluence.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptionList;
import org.stableinfluence.study.StudyOptions;

class OptionsTest {
  private static final Settings BUDGET = Settings.DEFAULT.with(Map.of("budget", "5"));
  private static final Settings DEADLINE = Settings.DEFAULT.with(Map.of("deadline", "4"));

  @Test
  void aGoalChangesOnlyAsFarAsAsked() {
    assertThat(BUDGET.goal()).isEqualTo(new Goal.SpendBudget(5));
    assertThat(BUDGET.with(Map.of("deadline", "none"))).isEqualTo(BUDGET);
    assertThat(BUDGET.with(Map.of("budget", "none"))).isEqualTo(Settings.DEFAULT);
    assertThat(BUDGET.with(Map.of("deadline", "4"))).isEqualTo(DEADLINE);
    assertThat(DEADLINE.with(Map.of("budget", "none"))).isEqualTo(DEADLINE);
    assertThat(DEADLINE.with(Map.of("deadline", "none"))).isEqualTo(Settings.DEFAULT);
    assertThat(DEADLINE.with(Map.of("budget", "5,0"))).isEqualTo(BUDGET);
    assertThatThrownBy(() -> BUDGET.with(Map.of("budget", "5", "deadline", "4")))
        .hasMessage("Give the budget or the deadline, not both.");
  }

  @Test
  void everyDefaultReadsBackAsItself() {
    for (Option option : Settings.ALL) {
      assertThat(Settings.DEFAULT.with(Map.of(option.name(), option.usual())))
          .isEqualTo(Settings.DEFAULT);
    }
    for (StudyKind kind : StudyKind.values()) {
      for (Option option : StudyOptionList.of(kind).list()) {
        assertThat(StudyOptionList.of(kind).read(Map.of(option.name(), option.usual())))
            .isEqualTo(StudyOptions.DEFAULT);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.25,0.5", "0.5, 0.25", "0,25 0,5", "0,25; 0,5", " 25% 1/2 "})
  void aListIsReadHoweverItIsTyped(String list) {
    assertThat(StudyOptionList.of(StudyKind.SEEDS_NEEDED).read(Map.of("values", list)).values())
        .containsExactly(0.25, 0.5);
  }

  @Test
  void aMistakeNamesItsOption() {
    assertThatThrownBy(
            () -> StudyOptionList.of(StudyKind.ROBUSTNESS).read(Map.of("spuriousTies", "some")))
        .hasMessageContaining("spurious ties");
  }

  @Test
  void aBudgetIsNoPercentage() {
    assertThatThrownBy(() -> BUDGET.with(Map.of("budget", "5%")))
        .hasMessageContaining("percentage");
    assertThatThrownBy(
            () -> StudyOptionList.of(StudyKind.BUDGET_CURVE).read(Map.of("values", "5% 10%")))
        .hasMessageContaining("percentage");
  }
}
