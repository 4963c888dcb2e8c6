package org.stableinfluence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stableinfluence.format.Samples.cells;
import static org.stableinfluence.format.Samples.notes;
import static org.stableinfluence.format.Samples.read;
import static org.stableinfluence.format.Samples.shown;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

class GraphFormatsTest {
  static final String PAJEK =
      """
      *Network class.net
      % a remark
      *Vertices 3
       1 "A 1" 1.0 2.0 0.5 ellipse
       2 "B" 3.0 4.0 0.5
       3 "C"
      *Arcs
       1 2 2.5 c Blue
      *Edges
      *Partition age.clu
      *Vertices 3
      14
      15
      16
      """;
  static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="n" for="node" attr.name="name" attr.type="string"/>
        <key id="a" for="node" attr.name="age" attr.type="int"/>
        <key id="w" for="edge" attr.name="weight" attr.type="double"><default>2.5</default></key>
        <graph edgedefault="directed">
          <edge source="0" target="1"/>
          <node id="0"><data key="n">A 1</data><data key="a">14</data>
            <data key="x">1</data><data key="y">2</data></node>
          <node id="1"><data key="n">B</data><data key="a">15</data></node>
          <node id="2"><data key="n"><![CDATA[C]]></data><data key="a">16</data></node>
        </graph>
      </graphml>
      """;
  static final String GEXF =
      """
      <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz">
        <graph defaultedgetype="directed">
          <attributes class="node">
            <attribute id="0" title="age" type="integer"><default>16</default></attribute>
          </attributes>
          <nodes>
            <node id="0" label="A 1"><viz:position x="1" y="-2"/>
              <attvalues><attvalue for="0" value="14"/></attvalues></node>
            <node id="1" label="B"><attvalues><attvalue for="0" value="15"/></attvalues></node>
            <node id="2" label="C"/>
          </nodes>
          <edges><edge source="0" target="1" weight="2.5"/></edges>
        </graph>
      </gexf>
      """;
  static final String GML =
      """
      Creator "a test"
      graph [
        directed 1 # a remark
        node [ id 0 label "A&#32;1" age 14 graphics [ x 1 y 2 Line [ w 3 ] ] ]
        node [ id 1 label "B" age 15 ]
        node [ id 2 label "C" age 16 ]
        edge [ source 0 target 1 weight 2.5 ]
      ]
      """;

  @ParameterizedTest
  @ValueSource(strings = {PAJEK, GRAPHML, GEXF, GML})
  void keepsIsolatesLabelsWeightsCoordinatesAndAttributes(String file) {
    NetworkData data = read(file);
    assertThat(shown(data)).isEqualTo("A 1>B:2.5 C");
    assertThat(data.arrows()).isEqualTo(NetworkData.Arrows.DIRECTED);
    assertThat(cells(data.people(), "age")).containsExactly(14, 15, 16);
    assertThat(cells(data.people(), "x")).startsWith(1);
    assertThat(cells(data.people(), "y")).startsWith(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '~',
      textBlock =
          """
          *vertices 4¶*edges¶1 2¶2 3 ⇒ 1-2 2-3 4
          *Vertices 3¶*Arcs¶1 2¶*Edges¶2 3 ⇒ 1>2 2>3 3>2
          *Vertices 3¶2 B¶*Arcslist¶1 2 3 ⇒ 1>B 1>3
          *Vertices 3¶*Edgeslist¶1 2 3 ⇒ 1-2 1-3
          *Vertices 3¶*Matrix¶0 2 0¶2 0 0¶0 0 0 ⇒ 1-2:2.0 3
          *Vertices 2¶1 "A "one"" 0.1 0.2¶*Arcs¶1 2 c Red ⇒ A "one">2
          DL N=3¶DATA:¶0 1 0¶0 0¶2 0 0 0 ⇒ 1>2 2>3:2.0
          dl n = 3, format = fullmatrix diagonal absent¶data:¶1 0¶0 2¶0 0 ⇒ 1>2 2>3:2.0
          dl n=3 format=lowerhalf¶labels:¶A,B,C¶data:¶0¶1 0¶0 2 0 ⇒ B-A C-B:2.0
          dl n=3 format=upperhalf diagonal=absent¶data:¶1 0¶2 ⇒ 1-2 2-3:2.0
          dl n=2¶row labels:¶A one¶B two¶column labels:¶B two¶A one¶data:¶1 0¶0 0 ⇒ A one>B two
          dl n=2 labels embedded¶data:¶A B¶B 1 0¶A 0 0 ⇒ B>A
          dl n=4 format=edgelist1¶labels embedded¶data:¶A B 2¶b "C 1" ⇒ A>B:2.0 B>C 1 4
          dl n=3 format=nodelist1¶labels:¶A B C¶data:¶1 2 3¶2 ⇒ A>B A>C
          dl diagonal absent n=3 format=lowerhalf¶data:¶1¶0 1 ⇒ 2-1 3-2
          dl labels: A B C n=3¶format edgelist1¶data:¶1 2 ⇒ A>B C
          dl¶labels:¶A B¶diagonal absent¶n = 2¶data:¶1 0 ⇒ A>B
          dl n=3 format=nodelist1b¶data:¶2 2 3¶0¶1 2 ⇒ 1>2 1>3 3>2
          *Vertices 3¶*Arcslist¶+1 2 -3 ⇒ 1>2 1>3
          *Vertices 2¶1 "O&#39;Neil &amp; Co"¶2 "Mil&#x161;a &Eacute; R&D;"¶*Edges¶+1 2 ⇒ O'Neil & Co-Milša É R&D;
          graph [ node [ id +1 label "J&ouml;rg &#9999999;" ] node [ id -1 ] edge [ source 1 target -1 ] ] Title "x" ⇒ Jörg &#9999999;--1
          Source,Target,Tipo¶A,B,No dirigida¶B,C,No dirigida ⇒ A-B B-C
          Source,Target,Type¶A,B,Non dirigé¶B,C,Dirigé ⇒ A>B B>C B>A
          graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ] ⇒ 1-2
          <gexf><graph><nodes><node id="A"/></nodes><edges><edge source="A" target="A"/></edges></graph></gexf> ⇒ A-A
          """)
  void readsEachLayout(String file, String network) {
    assertThat(shown(read(file))).isEqualTo(network);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ⇒ ",
      quoteCharacter = '~',
      textBlock =
          """
          *Vertices 5 2¶*Edges¶1 3 ⇒ two-mode
          *Vertices 2¶*Arcs¶1 3 ⇒ line 3: "3" is not the number of a person
          *Vertices 2¶*Arcs¶0 1 ⇒ line 3: "0" is not the number of a person
          *Vertices 2¶1 A¶2 B¶1 2 ⇒ line 4: Vertex 1 is listed twice
          *Vertices 2¶*Matrix¶0 1¶1 ⇒ ends after 3 of its 4 values
          *Partition p¶*Vertices 2¶1¶1 ⇒ node table
          dl nr=2 nc=3¶data:¶1 0 1¶0 1 1 ⇒ two-mode
          dl n=2¶row labels: A B¶col labels: E1 E2¶data:¶1 0 0 1 ⇒ two-mode
          dl n=2¶data:¶0 1 1 ⇒ line 3: The data ends
          dl n=2¶data:¶0 1¶1 0¶1 ⇒ line 5: There is more data
          dl n=2¶labels: A B C¶data:¶0 1 1 0 ⇒ has 3 where 2 are expected
          dl n=2 format=blockmatrix¶data: ⇒ "blockmatrix" cannot be read
          graph [¶node [ id 1 ]¶edge [ source 1 target 2 ] ] ⇒ line 3: The edge names "2"
          graph [¶node [ id 1 ]¶node [ id 1 ] ] ⇒ line 3: A second node
          graph [ node [ id 1 ] ⇒ cut short
          graph [ node [ id 1 ] ]¶node [ id 2 ] ⇒ line 2: This stands after
          dl n=3 format=nodelist1b¶data:¶1 2 3¶0¶0 ⇒ line 3: In nodelist1b
          graph [ node [ id 1 bipartite 0 ] node [ id 2 bipartite 1 ] ] ⇒ two-mode
          <graphml>¶<graph>¶<node id="A"> ⇒ line 3: The XML is damaged
          <graphml><graph><hyperedge/></graph></graphml> ⇒ hyperedge
          <!DOCTYPE html><html> ⇒ web page
          {"nodes": []} ⇒ JSON
          """)
  void refusesWithThePlace(String file, String message) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aProjectAsksWhichNetwork() {
    String project = PAJEK + "*Network other.net¶*Vertices 2¶*Edges¶1 2";
    assertThatThrownBy(() -> read(project)).hasMessageContainingAll("\"class\"", "\"other\"");
    assertThat(shown(read(project, "class"))).isEqualTo("A 1>B:2.5 C");
    assertThat(shown(read(project, "other"))).isEqualTo("1-2");
    assertThat(notes(read(project, "other"))).contains("left out: \"age\"");
  }

  @Test
  void namesakesStayApart() {
    NetworkData data = read("*Vertices 3¶1 A¶2 A¶3 B¶*Arcs¶1 3");
    assertThat(data.names()).containsExactly("A", "A", "B");
    assertThat(notes(data)).contains("kept apart");
  }

  /** The property is set as Java 24 and later have it, only lower. */
  @Test
  void xmlMayHoldAnyNumberOfEscapedCharacters() {
    System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "100");
    System.setProperty("jdk.xml.totalEntitySizeLimit", "100");
    try {
      String file = GRAPHML.replace("A 1", "&amp;".repeat(500));
      assertThat(read(file).names()).contains("&".repeat(500));
    } finally {
      System.clearProperty("jdk.xml.maxGeneralEntitySizeLimit");
      System.clearProperty("jdk.xml.totalEntitySizeLimit");
    }
  }

  @Test
  void readsSif() {
    ReadOptions sif = ReadOptions.DEFAULT.withFormat(Format.SIF);
    assertThat(shown(read("A knows B C¶D", sif))).isEqualTo("A>B A>C D");
    assertThat(shown(read("Lee,K knows Doe,A¶Fox,B", sif))).isEqualTo("Lee,K>Doe,A Fox,B");
    assertThat(shown(read("Lee,K knows Bo", sif))).isEqualTo("Lee,K>Bo");
    assertThat(shown(read("Ann Lee,knows,Bo Li¶Cy,,", sif))).isEqualTo("Ann Lee>Bo Li Cy");
    assertThat(shown(read("A 1→knows well→B 2", sif))).isEqualTo("A 1>B 2");
    assertThat(shown(read("A kin B¶B work C", sif.withRelation("kin")))).isEqualTo("A>B C");
  }
}
