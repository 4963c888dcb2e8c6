package org.stableinfluence.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5", "0,5", ".5", ",5", "50%", "50 %", "%50", "50,0%", "1/2", " 1 / 2 ", "½", "5E-1",
        "+0,500"
      })
  void aHalfInEverySpelling(String typed) {
    assertThat(Cells.number(typed, "It")).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1'234|1234",
        "1,234,567|1234567",
        "$12|12",
        "12,5 €|12.5",
        "28%|0.28",
        "−3|-3"
      })
  void readsGroupedDigitsAndSigns(String typed, double value) {
    assertThat(Cells.number(typed, "It")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "half|not a number",
        "1/0|not a number",
        "1e999|not a number",
        "0x10|not a number",
        "1d|not a number",
        "1½|not a number",
        "1 1/2|not a number",
        "1,234|could mean 1234",
        "02-Jan|date",
        "1/2/2020|date"
      })
  void namesWhyTextIsNotANumber(String typed, String reason) {
    assertThatThrownBy(() -> Typed.amount(typed, "The budget"))
        .hasMessageStartingWith("The budget is \"" + typed + "\"")
        .hasMessageContaining(reason);
  }

  @Test
  void theRestOfAColumnDecidesWhatACommaMeans() {
    assertThat(Column.of("c", List.of("1,234", "0,5")).number(0)).isEqualTo(1.234);
    assertThat(Column.of("c", List.of("1,234", "0.5")).number(0)).isEqualTo(1234);
    assertThat(Column.of("c", List.of("1,234", "7")).number(0)).isNaN();
    assertThat(Column.of("c", List.of("1.234", "0,5")).number(0)).isNaN();
    assertThat(Column.of("c", List.of("1,234")).expectingDecimalCommas().number(0))
        .isEqualTo(1.234);
  }

  @Test
  void readsYesAndNo() {
    assertThat(List.of("Yes", "TRUE", " y ", "1", "1.0", "x", "Ja", "EVET", 1, 1.0, true))
        .allSatisfy(cell -> assertThat(Cells.yesNo(cell)).contains(true));
    assertThat(List.of("No", "false", "F", "0", "NEIN", "HAYIR", 0L, false))
        .allSatisfy(cell -> assertThat(Cells.yesNo(cell)).contains(false));
    assertThat(List.of("maybe", "2", "", 0.5))
        .allSatisfy(cell -> assertThat(Cells.yesNo(cell)).isEmpty());
  }
}
