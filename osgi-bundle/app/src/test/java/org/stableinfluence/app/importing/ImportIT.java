package org.stableinfluence.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.desktop.Desktop;
import org.stableinfluence.app.desktop.DesktopTest;

@DesktopTest
class ImportIT {
  private static final String TWO_RELATIONS =
      "dl n=3 nm=2\nlabels: A B C\nlevel labels: kin work\ndata:\n0 1 0 1 0 0 0 0 0\n0 1 1 1 0 0 1 0 0";

  @Test
  void cytoscapesOwnImportReadsTheFormatsItLacked(Desktop desktop) throws IOException {
    Map<String, String> files =
        Map.of(
            "three.net",
            "*Vertices 3\n1 \"A\" 0.1 0.1\n2 \"B\" 0.9 0.1\n3 \"C\" 0.5 0.9\n*Edges\n1 2 2.5\n",
            "THREE.DAT",
            "DL N=3\r\nLABELS:\r\nA B C\r\nDATA:\r\n0 1 0\r\n1 0 0\r\n0 0 0\r\n",
            "three.gexf",
            "<gexf><graph><nodes><node id='A'/><node id='B'/><node id='C'/></nodes><edges><edge source='A' target='B'/></edges></graph></gexf>");
    for (Map.Entry<String, String> file : files.entrySet()) {
      desktop.run("network load file file=\"%s\"", write(desktop, file.getKey(), file.getValue()));
      desktop.run("network set current network=\"%s\"", file.getKey());
      assertThat(desktop.column("name")).containsOnlyKeys("A", "B", "C");
      assertThat(desktop.run("influence describe").get("ties").asInt()).isEqualTo(1);
    }
  }

  @Test
  void aMatrixKeepsItsNodeTableAndItsNotes(Desktop desktop) throws IOException {
    Path matrix = write(desktop, "advice.csv", ";A;B;C\nA;0;0,5;1\nB;NA;NA;NA\nC;0;0;0\n");
    Path people =
        write(
            desktop, "people.csv", "name,alpha,subsidy,selected\nA,25%,yes,x\nB,1/2,no,\nD,,no,\n");
    JsonNode imported = desktop.run("influence import file=\"%s\" nodes=\"%s\"", matrix, people);
    assertThat(imported.get("nodes").asInt()).isEqualTo(4);
    assertThat(imported.get("edges").asInt()).isEqualTo(2);
    assertThat(desktop.column("Influence::alpha")).contains(entry("A", "0.25"), entry("D", ""));
    assertThat(desktop.column("selected (file)")).containsEntry("A", "x");

    desktop.open(desktop.save("imported.cys"));
    desktop.run("network set current network=advice.csv");
    JsonNode simulated = desktop.run("influence simulate weight=weight");
    assertThat(simulated.get("longTermAdoption").asDouble()).isEqualTo(3);
    assertThat(simulated.get("notes"))
        .anyMatch(note -> note.asText().matches("On import: 1 person did not.*"));
  }

  @Test
  void aNominationListPointsFromTheRespondent(Desktop desktop) throws IOException {
    Path survey = write(desktop, "survey.csv", "id,friend1,friend2\n1,2,3\n2,1,\n3,,\n");
    desktop.run("influence import file=\"%s\"", survey);
    assertThat(desktop.run("influence describe").get("ties").asInt()).isEqualTo(2);
    assertThat(desktop.run("influence describe direction=reverse").get("ties").asInt())
        .isEqualTo(3);
  }

  @Test
  void noRelationIsChosenUnasked(Desktop desktop) throws IOException {
    Path file = write(desktop, "two.dl", TWO_RELATIONS);
    assertThat(desktop.refuse("influence import file=\"%s\"", file))
        .contains("\"kin\"", "\"work\"", "relation=NAME");
    assertThatThrownBy(() -> desktop.run("network load file file=\"%s\"", file))
        .hasMessageContainingAll("\"kin\"", "influence import");
    assertThat(desktop.run("influence import file=\"%s\" relation=work", file).get("edges").asInt())
        .isEqualTo(2);
  }

  @Test
  void theCommandTakesWhatATableMeans(Desktop desktop) throws IOException {
    Path file = write(desktop, "villages.csv", "village,a,b\n1,1,2\n1,2,-99\n2,1,2\n2,3,77\n");
    JsonNode imported =
        desktop.run(
            "influence import file=\"%s\" sourceColumn=a targetColumn=b within=village noTie=\"-99; 77\"",
            file);
    assertThat(imported.get("nodes").asInt()).isEqualTo(5);
    assertThat(imported.get("edges").asInt()).isEqualTo(2);
  }

  @Test
  void tablesStayWithCytoscapesOwnImporter(Desktop desktop) throws IOException {
    for (String name : List.of("initials.dat", "footnote.net")) {
      Path file = write(desktop, name, "AB\tCD\t1\nDL\tNM\t3\n* Network as of May\n");
      assertThat(desktop.probe("filters", file.toUri().toString())).isEmpty();
      assertThat(desktop.probe("filters", "jar:" + file.toUri() + "!/" + name))
          .as("an address is not taken for its ending alone")
          .isEmpty();
    }
    Path pajek = write(desktop, "two.net", "*Vertices 2\n*Edges\n1 2\n");
    assertThat(desktop.probe("filters", pajek.toUri().toString()))
        .singleElement()
        .asString()
        .startsWith("Pajek");
  }

  private static Path write(Desktop desktop, String name, String text) throws IOException {
    return Files.writeString(desktop.file(name), text);
  }
}
