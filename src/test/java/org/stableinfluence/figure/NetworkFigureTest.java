package org.stableinfluence.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Subsidy;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class NetworkFigureTest {
  private static NetworkFigure draw(Scene scene, Naming names) {
    return NetworkFigure.of(scene, Optional.empty(), FigureOptions.DEFAULT.withNames(names));
  }

  @Test
  void namesStayTextAndThoseWithheldAreNowhere() throws Exception {
    List<String> names = List.of("<Ann> & \"Co\"", "Bea", "Cy");
    Scene scene =
        Scenes.of(Scenes.path(3, Direction.IGNORE, 0.5, names::get), Subsidy.TEMPORARY, 1);
    Element svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(draw(scene, Naming.ON).svg())))
            .getDocumentElement();
    assertThat(svg.getAttribute("width")).isEqualTo("85mm");
    assertThat(svg.getTextContent()).contains(names).contains("seed (1)");
    assertThat(draw(scene, Naming.SEEDS).svgWithTooltips())
        .contains("Bea")
        .doesNotContain("Ann", "Cy");
    assertThat(draw(scene, Naming.OFF).svgWithTooltips()).doesNotContain("Ann", "Bea", "Cy");
  }

  @Test
  void namesThatFindNoRoomAreCountedOrNotTried() {
    Scene scene =
        Scenes.of(
            Scenes.path(300, Direction.IGNORE, 0.5, person -> "Respondent" + person + "."),
            Subsidy.TEMPORARY,
            0);
    NetworkFigure all = draw(scene, Naming.ON);
    int shown = all.svg().split(">Respondent", -1).length - 1;
    assertThat(all.notes()).singleElement().asString().contains(300 - shown + " of the names");
    assertThat(draw(scene, Naming.AUTO).svg()).containsOnlyOnce("Respondent");
  }

  @Test
  void anArrowPointsAtWhoIsInfluenced() {
    Layout layout = new Layout(List.of(new Layout.Position(0, 0), new Layout.Position(9, 0)));
    for (Direction direction : List.of(Direction.FORWARD, Direction.REVERSE)) {
      Scene scene = Scenes.of(Scenes.path(2, direction, 0.5, person -> ""), Subsidy.TEMPORARY);
      Sheet sheet = NetworkFigure.of(scene, Optional.of(layout), FigureOptions.DEFAULT).sheet();
      Mark.Outline head =
          sheet.marks().stream()
              .filter(
                  mark -> mark instanceof Mark.Outline one && Ties.ARROW_COLOUR.equals(one.fill()))
              .map(Mark.Outline.class::cast)
              .findFirst()
              .orElseThrow();
      assertThat(head.shape().getBounds2D().getX() > sheet.width() / 2)
          .isEqualTo(direction == Direction.FORWARD);
    }
  }

  @Property(tries = 25, seed = "1")
  void nothingLeavesTheSheetAndNoTextCoversAnother(@ForAll long seed) {
    Sheet sheet = draw(Scenes.random(seed), Naming.ON).sheet();
    List<Rectangle2D> texts =
        sheet.marks().stream().filter(Mark.Text.class::isInstance).map(this::box).toList();
    Rectangle2D page = new Rectangle2D.Double(0, 0, sheet.width(), sheet.height());
    assertThat(sheet.marks().stream().map(this::box))
        .allMatch(box -> page.createUnion(box).equals(page));
    texts.forEach(text -> assertThat(texts).filteredOn(text::intersects).hasSize(1));
  }

  private Rectangle2D box(Mark mark) {
    return mark instanceof Mark.Text text
        ? new Rectangle2D.Double(
            text.x(), text.y() - 0.75 * text.size(), text.width(), 0.95 * text.size())
        : ((Mark.Outline) mark).shape().getBounds2D();
  }
}
