package org.stableinfluence.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.generate.Family;
import org.stableinfluence.generate.Recipe;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Subsidy;

class ChartTest {
  private static final Chart DIAGONAL =
      new Chart(
          "Title",
          Axis.counts("x", 0, 10),
          Axis.counts("y", 0, 10),
          List.of(
              new Series(
                  "<b>A & B</b>",
                  Series.Style.LINE,
                  0,
                  List.of(Point.at(0, 0).inRow(3), Point.at(10, 10).boundedBy(9).inRow(4)))));

  @Test
  void theAdoptionCurveShowsTheCycleAndTheEndOfTheSubsidy() {
    Chart chart =
        AdoptionCurve.of(
            Outcome.of(
                Recipe.of(Family.STAR).generate().population(), Subsidy.lasting(1), Group.of(0)));

    assertThat(chart.series().get(0).points()).map(Point::y).containsExactly(1.0, 4.0, 1.0, 4.0);
    assertThat(chart.markers()).map(Chart.Marker::x).containsExactly(0.5);
  }

  @Test
  void anSvgKeepsNamesAsTextAndExplainsOpenPoints() {
    assertThat(Figure.of(DIAGONAL).svg())
        .contains("&lt;b&gt;A &amp; B&lt;/b&gt;", "Open: not proved")
        .doesNotContain("<b>");
  }

  @Test
  void theFileNameChoosesTheKindOfImage(@TempDir Path folder) throws IOException {
    Path png = folder.resolve("chart.PNG");
    ImageFile.at(png, List.of()).write(Figure.of(DIAGONAL));

    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1920);
    assertThatThrownBy(() -> ImageFile.at(folder.resolve("chart.jpg"), List.of()))
        .hasMessageContaining(".svg or .png");
  }

  @Test
  void aClickPicksThePointNearIt() {
    ChartView view = new ChartView();
    List<Integer> picked = new ArrayList<>();
    view.onPick(picked::add);
    view.show(DIAGONAL);
    view.moveMarker(5);
    view.setSize(300, 200);
    view.doLayout();
    view.paint(new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB).createGraphics());

    Component canvas = view.getComponent(0);
    for (int x : new int[] {2, 250, 60}) {
      canvas.dispatchEvent(new MouseEvent(canvas, MouseEvent.MOUSE_PRESSED, 0, 0, x, 40, 1, false));
    }

    assertThat(picked).containsExactly(4, 3);
  }
}
