package org.stableinfluence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTest {
  @Test
  void wholeNumbersAreExact() {
    assertThat(Typed.whole("9007199254740993", "It")).isEqualTo(9007199254740993L);
    assertThat(Typed.count("3.0", "It")).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "4294967297", "300%", "10.000", "10,000", "many"})
  void whatIsNoCountIsRefusedByName(String typed) {
    assertThatThrownBy(() -> Typed.count(typed, "The duration"))
        .hasMessageStartingWith("The duration is")
        .hasMessageContaining(typed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tie-filter", "tieFilter", " TIE FILTER "})
  void aChoiceIsFoundHoweverItIsSpelled(String typed) {
    assertThat(Typed.choice(typed, "It", Attribute.class)).isEqualTo(Attribute.TIE_FILTER);
  }
}
