package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.format.ReadOptions.DEFAULT;
import static org.stableinfluence.format.Samples.cells;
import static org.stableinfluence.format.Samples.notes;
import static org.stableinfluence.format.Samples.read;
import static org.stableinfluence.format.Samples.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

class WorkbookTest {
  private static final String TIES = "from,to¶A,B¶B,C";
  private static final String PEOPLE = "name,age¶A,14¶B,15¶C,16¶D,17";

  @Test
  void numbersDatesAndFormulasComeAsTheirValues() throws IOException {
    NetworkData data =
        read(
            book(
                "Ties",
                """
                from,to,met,share
                1E+5,7.0,<c s="1"><v>45000.5</v></c>,0.30000000000000004
                <c><f>3+4</f><v>7</v></c>,<c t="str"><f>"A"</f><v>Ann_x000D_Lee</v></c>,<c s="1"><v>45000</v></c>,0.5"""),
            DEFAULT);
    assertThat(shown(data)).isEqualTo("100000>7 7>Ann Lee");
    assertThat(cells(data.edges(), "met")).containsExactly("2023-03-15 12:00", "2023-03-15");
    assertThat(cells(data.edges(), "share")).containsExactly(0.3, 0.5);
  }

  @Test
  void aMergedTitleIsSkippedAndAMergedSourceHoldsForItsRows() throws IOException {
    String sheet =
        "Friends in class 4¶¶from,to¶A,B¶,C¶B,C<mergeCell ref=\"A1:B2\"/><mergeCell ref=\"A4:A5\"/>";
    assertThat(shown(read(book("Ties", sheet), DEFAULT))).isEqualTo("A>B A>C B>C");
  }

  @Test
  void aSheetOfPeopleGoesWithTheTies() throws IOException {
    byte[] book =
        book("Read me", "Collected in May", "People", PEOPLE, "Friends", TIES, "Sheet4", "");
    NetworkData data = read(book, DEFAULT);
    assertThat(shown(data)).isEqualTo("A>B B>C D");
    assertThat(cells(data.people(), "age")).containsExactly(14, 15, 16, 17);
    assertThat(notes(data))
        .contains("\"Friends\", and the people from \"People\". Not read: \"Read me\"");
    assertThat(shown(read(book, said(Aspect.NODES_SHEET, "none")))).isEqualTo("A>B B>C");
  }

  @Test
  void noWaveIsChosenUnasked() throws IOException {
    byte[] book = book("May", TIES, "June", "from,to¶A,C");
    assertThatThrownBy(() -> read(book, DEFAULT)).hasMessageContainingAll("--sheet", "May", "June");
    assertThatThrownBy(() -> read(book, said(Aspect.SHEET, "July")))
        .hasMessageContaining("no sheet \"July\"");
    assertThat(shown(read(book, said(Aspect.SHEET, "june")))).isEqualTo("A>C");
  }

  @Test
  void aWorkbookIsANodeTableToo(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("class.xlsx"), book("One", TIES, "Two", PEOPLE));
    ReadOptions options = said(Aspect.SHEET, "One");
    assertThat(shown(NetworkFiles.read(file, options))).isEqualTo("A>B B>C");
    assertThat(shown(NetworkFiles.read(file, file, options))).isEqualTo("A>B B>C D");
  }

  @Test
  void readsNodeXl() throws IOException {
    NetworkData data =
        read(
            book(
                "Edges",
                ",,Visual Properties,,Other Columns¶Vertex 1,Vertex 2,Style,Visibility,Edge Weight¶A,B,Dash,,2¶B,C,Solid,Skip,1¶A,D,Dot,,1",
                "Vertices",
                ",Visual Properties,Other Columns¶Vertex,Visibility,age¶A,,14¶B,,15¶C,,16¶D,Skip,17",
                "Overall Metrics",
                "Graph Metric,Value¶Vertices,2"),
            DEFAULT);
    assertThat(shown(data)).isEqualTo("A>B:2.0 C");
    assertThat(data.people().names()).containsExactly("age");
  }

  @Test
  void refusesWhatCannotBeTrusted() throws IOException {
    assertRefused(
        book("Ties", "from,to¶A,<c><f>A2</f></c>"),
        "cell B2 of the sheet \"Ties\" has not been worked out");
    assertRefused(book("Ties", "from,to¶A,1.23456789012346E+17"), "Format the IDs as text");
    assertRefused(book("Ties", "from,to¶A,B¶¶,C"), "sheet \"Ties\", row 4");
    assertRefused(book("Ties", ""), "It is empty");
    byte[] whole = book("Ties", TIES);
    assertRefused(Arrays.copyOf(whole, whole.length - 40), "damaged");
  }

  @Test
  void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
    byte[] book = book("Ties", TIES);
    int directory = new String(book, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 500_000_001);
    assertRefused(book, "more than 500 MB");
  }

  private static void assertRefused(byte[] book, String message) {
    assertThatThrownBy(() -> read(book, DEFAULT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static ReadOptions said(Aspect aspect, String value) {
    return DEFAULT.with(aspect, List.of(value));
  }

  /**
   * Takes each sheet's name and then its rows, with commas between the cells. Style 1 is a date.
   */
  private static byte[] book(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      StringBuilder names = new StringBuilder();
      StringBuilder places = new StringBuilder();
      for (int i = 0; i < sheets.length; i += 2) {
        names.append("<sheet name='%s' r:id='r%d'/>".formatted(sheets[i], i));
        places.append("<Relationship Id='r%d' Target='s%d.xml'/>".formatted(i, i));
        add(zip, "xl/s" + i + ".xml", sheet(sheets[i + 1]));
      }
      add(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
      add(
          zip,
          "xl/styles.xml",
          "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
      add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + places + "</Relationships>");
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
              + names
              + "</sheets></workbook>");
    }
    return bytes.toByteArray();
  }

  private static String sheet(String sample) {
    String[] rowsAndMerges = Samples.text(sample).split("(?=<mergeCell)", 2);
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (String row : rowsAndMerges[0].lines().toList()) {
      xml.append("<row>");
      for (String cell : row.split(",")) {
        xml.append(
            cell.startsWith("<")
                ? cell
                : cell.matches("\\d.*")
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml
        + "</sheetData>"
        + (rowsAndMerges.length > 1 ? rowsAndMerges[1] : "")
        + "</worksheet>";
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
