package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.format.ReadOptions.DEFAULT;
import static org.stableinfluence.format.Samples.notes;
import static org.stableinfluence.format.Samples.read;
import static org.stableinfluence.format.Samples.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;

class EncodingTest {
  private static final String FILE = "source,target\né1,ü2\nü2,B\n";
  private static final String NETWORK = "é1>ü2 ü2>B";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAMarkAndAnyLineEnd(String charset) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((char) 0xFEFF + FILE.replace("\n", end)).getBytes(charset);
      assertThat(shown(read(bytes, DEFAULT))).isEqualTo(NETWORK);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsWithoutAMark(String charset) throws IOException {
    assertThat(shown(read(FILE.getBytes(charset), DEFAULT))).isEqualTo(NETWORK);
  }

  @Test
  void aCodePageIsNeverGuessedSilently() throws IOException {
    byte[] bytes = "source,target\nł1,B\n".getBytes("windows-1250");
    assertThat(notes(read(bytes, DEFAULT))).contains("windows-1252", "line 2");
    assertThat(shown(read(bytes, DEFAULT.withEncoding("windows-1250")))).isEqualTo("ł1>B");
    assertThatThrownBy(() -> read(bytes, DEFAULT.withEncoding("runes")))
        .hasMessageContaining("\"runes\" is not known");
  }

  @Test
  void mixedEncodingsWouldSplitAPersonInTwo() {
    byte[] bytes = (new String(FILE.getBytes(UTF_8), ISO_8859_1) + "é1,B\n").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(bytes, DEFAULT)).hasMessageContaining("line 4");
  }

  @Test
  void accentsAreTheSameHoweverTheyAreComposed() {
    assertThat(read(FILE + "e" + (char) 0x301 + "1,B").names()).hasSize(3);
  }

  @Test
  void unpacksGzip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(FILE.getBytes(UTF_8));
    }
    assertThat(shown(read(packed.toByteArray(), DEFAULT))).isEqualTo(NETWORK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String locale) {
    List<String> expected = readInCapitals();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(locale));
      assertThat(readInCapitals()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<String> readInCapitals() {
    return List.of(
            "ORIGIN;DESTINATION;WEIGHT¶I;i;0,5¶i;J;1.234,5",
            "*VERTICES 1200¶*ARCSLIST¶1 2 3",
            "DL N=2 FORMAT=FULLMATRIX DIAGONAL ABSENT¶DATA:¶1.5 0")
        .stream()
        .map(Samples::read)
        .map(
            data ->
                shown(data)
                    + ModelInput.from(
                            data,
                            ModelOptions.DEFAULT
                                .withAlpha("0,25")
                                .withColumn(Attribute.WEIGHT, "WEIGHT"))
                        .notes())
        .toList();
  }
}
