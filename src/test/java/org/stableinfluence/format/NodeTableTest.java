package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.format.Samples.cells;
import static org.stableinfluence.format.Samples.notes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;

class NodeTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,alpha,eligible¶B,0.25,false¶A,1.5,true¶D,0.5,true",
        "Thresholds¶¶ ELIGIBLE ; Name ; Alpha ¶nein;B;0,25¶;;¶ja;A;1,5¶WAHR;D;0,5",
        "id→alpha→eligible¶b→25%→no¶a→3/2→¶D→NA→Y",
        "\"\",\"alpha\",\"eligible\"¶\"B\",.25,0¶\"A\",1.5,1¶\"D\",5e-1,1¶\"D\",5e-1,1",
        "id name alpha eligible¶1 B 0.25 F¶2 A 1.5 T¶3 D 0.5 T"
      })
  void everySpellingGivesTheSamePeople(String table) throws IOException {
    NetworkData data = join("A B¶B C", table);
    Population people = ModelInput.from(data, ModelOptions.DEFAULT).population();
    assertThat(data.names()).containsExactly("A", "B", "C", "D");
    assertThat(new double[] {people.alpha(0), people.alpha(1), people.alpha(2), people.alpha(3)})
        .containsExactly(1.5, 0.25, 0.5, 0.5);
    assertThat(people.eligible()).isEqualTo(Group.of(0, 2, 3));
    assertThat(notes(data)).contains("no tie (\"D\")", "not in the node table (\"C\")");
  }

  @Test
  void mostPeopleMayBeIsolatesIfTheTableCoversTheNetwork() throws IOException {
    assertThat(join("A B", "name¶A¶B¶C 1¶D 2¶E 3").names()).hasSize(5).contains("C 1");
    assertThat(join("source,target", "name,alpha¶A,0.5").names()).containsExactly("A");
  }

  @Test
  void theNamesMayFollowAColumnOfText() throws IOException {
    assertThat(cells(join("A B", "town,name¶Oslo,B¶,A").people(), "town"))
        .containsExactly(null, "Oslo");
  }

  @Test
  void matchesByIdWhereTheTableHasNoLabels() throws IOException {
    NetworkData data = join(GraphFormatsTest.GML, "id,age¶2,20¶0,21¶1,22");
    assertThat(cells(data.people(), "age")).containsExactly(21, 22, 20);
  }

  @Test
  void aPajekPartitionGoesToPeopleInOrder() throws IOException {
    Path partition = Files.writeString(folder.resolve("subsidy.clu"), "*Vertices 3\n0\n1\n0\n");
    NetworkData data =
        NetworkFiles.addNodeTable(
            Samples.read(GraphFormatsTest.PAJEK), partition, ReadOptions.DEFAULT);
    assertThat(ModelInput.from(data, ModelOptions.DEFAULT).subsidized()).isEqualTo(Group.of(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
          name,alpha¶A,0.1¶p2,0.2¶p3,0.3 ⇒ Only 1 of the 3 names
          name,alpha¶A,0.1¶B,0.2¶A,0.3 ⇒ line 4: "A" already has other values on line 2
          name,alpha¶A,0,1 ⇒ line 2: The row has 3 cells
          name,alpha¶A,0.1¶Source: a survey, ⇒ line 3: "Source: a survey"
          name,alpha¶,0.1 ⇒ line 2: The row has no name
          name,alpha,Alpha¶A,0.1,0.2 ⇒ stands twice
          alpha,cost¶0.1,1 ⇒ Add one called name
          A,0.1¶B,0.2 ⇒ Add a header
          """)
  void refusesWhatDoesNotFit(String table, String message) {
    assertThatThrownBy(() -> join("A B¶B C", table))
        .hasMessageStartingWith("nodes.csv")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      textBlock =
          """
          village,from,to¶1,1,2¶2,1,2 ⇒ within village ⇒ age,id,village¶4,2,2¶3,1,2¶2,2,1¶1,1,1
          village,from,to¶1,1,2¶2,1,2 ⇒ within 1 ⇒ village,hh,age¶2,2,4¶2,1,3¶1,2,2¶1,1,1
          village,from,to¶1,1,2¶2,1,2 ⇒ within village ⇒ name,village,age¶2_2,2,4¶2_1,2,3¶1_2,1,2¶1_1,1,1
          A X,B X¶A Y,B Y ⇒ id-column Given+Clan ⇒ age,Clan,Given¶4,Y,B¶3,Y,A¶2,X,B¶1,X,A
          from,to¶A X,B X¶A Y,B Y ⇒ format edge-list ⇒ Surname,First name,age¶Y,B,4¶Y,A,3¶X,B,2¶X,A,1
          """)
  void peopleAreFoundWithinTheirGroupsAndByJoinedNames(String ties, String said, String table)
      throws IOException {
    assertThat(cells(join(ties, Samples.options(said), table).people(), "age"))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void aTableWithoutTheGroupsIsRefused() {
    assertThatThrownBy(
            () ->
                join(
                    "village,from,to¶1,1,2¶2,1,2",
                    Samples.options("within village"),
                    "id,age¶1,5¶2,6"))
        .hasMessageContainingAll("\"village\"", "\"1_1\"");
  }

  private NetworkData join(String network, String table) throws IOException {
    return join(network, ReadOptions.DEFAULT, table);
  }

  private NetworkData join(String network, ReadOptions options, String table) throws IOException {
    Path file = Files.writeString(folder.resolve("nodes.csv"), Samples.text(table));
    return NetworkFiles.addNodeTable(Samples.read(network, options), file, options);
  }
}
