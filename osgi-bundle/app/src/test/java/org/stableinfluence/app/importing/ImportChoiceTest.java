package org.stableinfluence.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.app.importing.ColumnUse.FROM;
import static org.stableinfluence.app.importing.ColumnUse.GROUP;
import static org.stableinfluence.app.importing.ColumnUse.LAST_NAME;
import static org.stableinfluence.app.importing.ColumnUse.NAMED;
import static org.stableinfluence.app.importing.ColumnUse.OTHER;
import static org.stableinfluence.app.importing.ColumnUse.RESPONDENT;
import static org.stableinfluence.app.importing.ColumnUse.TIES;
import static org.stableinfluence.app.importing.ColumnUse.TO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.format.Preview;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.model.BadInputException;

/** What the import dialog does with each change, without its window. */
class ImportChoiceTest {
  @TempDir Path folder;
  private ImportChoice choice;

  @Test
  void theEndsOfATieMoveAndSwap() throws IOException {
    open("from,to,via\nA,B,C\nB,A,D\nA,C,D\n");
    assertThat(shown().counts()).isEqualTo("3 people and 2 ties");
    put(2, TO);
    assertThat(uses()).containsExactly(FROM, OTHER, TO);
    assertThat(shown().counts()).isEqualTo("4 people and 3 ties");
    put(2, FROM);
    assertThat(uses()).containsExactly(TO, OTHER, FROM);
    assertThatThrownBy(() -> put(2, OTHER)).hasMessageContaining("One column must be \"From\"");
  }

  @Test
  void aVillageCanBeChosenAndTakenBack() throws IOException {
    open("village,from,to\n1,1,2\n1,2,3\n2,1,2\n2,2,3\n");
    put(0, OTHER, GROUP);
    assertThat(shown().counts()).isEqualTo("6 people and 4 ties");
    put(0, OTHER);
    assertThat(shown().counts()).isEqualTo("3 people and 2 ties");
  }

  @Test
  void nominationsAndNamesAreSetColumnByColumn() throws IOException {
    open("a,b,friend1,x1,x2\nAl,Li,Bo Wu,Cy Ng,\nBo,Wu,Al Li,,Cy Ng\nCy,Ng,,,\n");
    choice = choice.with(Aspect.FORMAT, "nominations").with(Aspect.HEADER, "yes");
    put(0, RESPONDENT);
    put(1, LAST_NAME);
    put(2, NAMED);
    assertThat(uses()).startsWith(RESPONDENT, LAST_NAME, NAMED);
    put(3, NAMED);
    put(4, NAMED);
    assertThat(shown().counts()).isEqualTo("3 people and 3 ties");
    assertThat(OTHER.alike(shown().preview(), 3)).containsExactly(4);
    put(2, OTHER);
    assertThat(shown().counts()).isEqualTo("3 people and 2 ties");
  }

  @Test
  void aColumnOfAMatrixCanBeLeftOut() throws IOException {
    open(",A,B,C\nA,0,1,1\nB,0,0,0\nC,0,0,0\n");
    assertThat(uses()).containsExactly(RESPONDENT, TIES, TIES, TIES);
    put(3, OTHER);
    assertThat(uses()).containsExactly(RESPONDENT, TIES, TIES, OTHER);
    assertThat(shown().counts()).isEqualTo("3 people and 1 tie");
  }

  @Test
  void aCodeThatIsTakenAwayStaysAway() throws IOException {
    open("id,friend1,friend2\n1,2,99\n2,3,99\n3,1,2\n");
    assertThat(shown().counts()).isEqualTo("3 people and 3 ties");
    choice = choice.withCodes("", List.of("99"));
    assertThat(shown().counts()).isEqualTo("4 people and 5 ties");
  }

  @Test
  void aTableOfPeopleMovesToItsPlace() throws IOException {
    Path people = open("name,alpha,cost\nA,0.5,1\nB,0.3,2\n");
    choice = choice.with(((AnswerNeededException) shown().preview().problem()).answers().get(0));
    assertThat(choice).isEqualTo(ImportChoice.NOTHING.withPeople(people));
  }

  @Test
  void flagsAreWordedForTheCommandAndForTheDialog() {
    BadInputException problem =
        new BadInputException(
            "Give --no-tie 9 --no-tie \"Not at all\" --id-column First+Last. Or use (--nodes), without the option --sheet here. A--b stays.");
    assertThat(OptionWording.forCommand(problem))
        .hasMessage(
            "Give noTie=\"9; Not at all\" idColumn=\"First+Last\". Or use (nodes=), without the option sheet= here. A--b stays.");
    assertThat(OptionWording.forDialog(problem)).contains("Or use (Table of people)");
  }

  private Path open(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("survey.csv"), text);
    choice = ImportChoice.NOTHING.withFile(file);
    return file;
  }

  private ImportPreview shown() {
    return ImportPreview.of(choice.file(), choice);
  }

  private void put(int place, ColumnUse... uses) {
    for (ColumnUse use : uses) {
      choice = choice.with(use.given(shown().preview(), List.of(place), choice.options()));
    }
  }

  private List<ColumnUse> uses() {
    Preview table = shown().preview();
    return IntStream.range(0, table.roles().size())
        .mapToObj(place -> ColumnUse.of(table, place))
        .toList();
  }
}
