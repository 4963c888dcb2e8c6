package org.stableinfluence.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void everyPairAgreesWithOneOrder() {
    List<String> names = List.of("2", "10", "a", "a0", "A1", "p2", "P3", "p10");
    for (int one = 0; one < names.size(); one++) {
      for (int other = 0; other < names.size(); other++) {
        assertThat(Integer.signum(new NaturalOrder().compare(names.get(one), names.get(other))))
            .as("%s against %s", names.get(one), names.get(other))
            .isEqualTo(Integer.signum(one - other));
      }
    }
  }
}
