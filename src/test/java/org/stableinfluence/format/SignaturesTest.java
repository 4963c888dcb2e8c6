package org.stableinfluence.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignaturesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '~',
      textBlock =
          """
          source,target¶A,B¶* Network as of May 2020, ⇒ AUTO
          source,target¶A,B¶*Vertices 3 and 4 moved away¶* Vector of ages to follow ⇒ AUTO
          source,target¶A,B¶*Vertices 2 ⇒ AUTO
          *Network of friends¶source,target¶A,B ⇒ AUTO
          * Vertices are pupils¶source,target¶A,B ⇒ AUTO
          AB→CD→1¶DL→NM→3 ⇒ AUTO
          DL N 3¶AB CD 1 ⇒ AUTO
          DL,Format¶AB,DL ⇒ AUTO
          note,name¶see 2 graph [draft],A ⇒ AUTO
          Graph [May] of the class¶source,target¶A,B ⇒ AUTO
          % a remark¶*Vertices 2 ⇒ PAJEK
          The class in May¶*Vertices 2¶*Edges¶1 2 ⇒ PAJEK
          *Network class¶*Vertices 2 ⇒ PAJEK
          dl diagonal absent n=2¶data:¶1 1 ⇒ UCINET
          DL¶labels embedded¶n 2¶data¶A B ⇒ UCINET
          dl title=class n=2¶data:¶0 1 1 0 ⇒ UCINET
          Creator "x" graph [ node [ id 1 ] ] ⇒ GML
          """)
  void aTableIsNotTakenForAnotherFormat(String file, Format format) throws IOException {
    byte[] bytes = Samples.text(file).getBytes(UTF_8);
    assertThat(NetworkFiles.announcedFormat(new ByteArrayInputStream(bytes))).isEqualTo(format);
  }

  /** In the bytes, ° stands for 0, ¹ for 1 and ² for 2. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '~',
      textBlock =
          """
          ties.dta ⇒ <stata_dta><header> ⇒ export delimited using "ties.csv"
          ties ⇒ r²¹°¹°²°°° ⇒ Stata
          ties.sav ⇒ $FL2@(#) IBM SPSS ⇒ SAVE TRANSLATE /OUTFILE='ties.csv'
          ties.RData ⇒ RDX3¶X¶°°°² ⇒ x <- get(load("ties.RData")[1]); write.csv(x, "ties.csv")
          ties.rda ⇒ BZh91AY&SY ⇒ write.csv
          ties.rds ⇒ X¶°°°²°°°° ⇒ readRDS("ties.rds")
          ties.rds ⇒ ý7zXZ°° ⇒ readRDS
          ties.csv.xz ⇒ ý7zXZ°° ⇒ Unpack it
          ties.xls ⇒ ÐÏ\u0011à¡ ⇒ old Excel workbook
          ties.xlsx ⇒ ÐÏ\u0011à¡ ⇒ password
          """)
  void namesTheFilesOfOtherPrograms(String name, String start, String advice) {
    byte[] bytes =
        Samples.text(start)
            .replace('°', '\0')
            .replace('¹', '\1')
            .replace('²', '\2')
            .getBytes(ISO_8859_1);
    assertThatThrownBy(() -> NetworkFiles.read(bytes, name, ReadOptions.DEFAULT))
        .hasMessageContaining(advice);
  }
}
