package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.stableinfluence.format.Samples.notes;
import static org.stableinfluence.format.Samples.read;
import static org.stableinfluence.format.Samples.shown;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelationsTest {
  private static final String ALL_PAIRS = "ego,alter,friend,advice¶A,B,1,0¶A,C,0,0¶B,C,0,1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ALL_PAIRS,
        "source,target,relation¶A,B,friend¶B,C,advice",
        "id,friend1,friend2,advice1,advice2¶A,B,,,¶B,,,C,¶C,,,,",
        "*Vertices 3¶1 A¶2 B¶3 C¶*Arcs :1 \"friend\"¶1 2¶*Arcs :2 \"advice\"¶2 3",
        "dl n=3 nm=2¶labels: A B C¶level labels: friend advice¶data:¶0 1 0 0 0 0 0 0 0¶0 0 0 0 0 1 0 0 0",
        "dl n=3 nm=2 format=el1¶labels: A B C¶matrix labels: friend advice¶data:¶1 2¶!¶2 3"
      })
  void aFileWithSeveralRelationsAsksWhich(String file) {
    RelationNeededException question = question(file, "");
    assertThat(question).hasMessageContainingAll("\"friend\"", "\"advice\"");
    assertThat(question.choices()).containsExactly("friend", "advice", "all");
    assertThat(shown(read(file, "friend"))).isEqualTo("A>B C");
    assertThat(shown(read(file, "ADVICE"))).isEqualTo("B>C A");
    assertThat(notes(read(file, "advice"))).contains("\"advice\"");
    assertThat(shown(read(file, "all"))).isEqualTo("A>B B>C");
    assertThat(shown(read(file, "friend+advice"))).isEqualTo("A>B B>C");
    assertThat(question(file, "kin")).hasMessageContaining("There is no relation \"kin\"");
  }

  @Test
  void theWeightColumnIsTheRelation() {
    assertThat(shown(read(ALL_PAIRS, ReadOptions.DEFAULT.withWeight("advice")))).isEqualTo("B>C A");
  }

  @Test
  void aCompleteNetworkCanBeInsistedOn() {
    assertThat(read(ALL_PAIRS, "every-row").edgeCount()).isEqualTo(3);
  }

  @Test
  void aRelationThatTheFileLacksIsNotPassedOver() {
    assertThatThrownBy(() -> read("A B¶B C", "kin")).hasMessageContaining("no relation \"kin\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,sign¶A,B,1¶B,C,-1",
        ",A,B,C¶A,0,1,0¶B,0,0,-1¶C,0,0,0",
        "*Vertices 3¶1 A¶2 B¶3 C¶*Arcs¶1 2 1¶2 3 -1"
      })
  void negativeTiesAreExplained(String file) {
    assertThat(question(file, "")).hasMessageContainingAll("negative", "from \"B\" to \"C\"");
    assertThat(shown(read(file, "positive"))).isEqualTo("A>B C");
    assertThat(notes(read(file, "positive"))).contains("1 negative tie was left out");
  }

  @Test
  void answersToSeveralQuestionsAreJoined() {
    String file = "source,target,layer,weight¶A,B,work,1¶B,C,work,-2¶C,D,home,1";
    assertThat(question(file, "work").choices()).containsExactly("work:positive");
    assertThat(shown(read(file, "work:positive"))).isEqualTo("A>B C D");
  }

  private static RelationNeededException question(String file, String relation) {
    return catchThrowableOfType(RelationNeededException.class, () -> read(file, relation));
  }
}
