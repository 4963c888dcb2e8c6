package org.stableinfluence.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;

class LayoutTest {
  @Test
  void manyComponentsStandApartInAboutASquare() {
    Random random = new Random(1);
    NetworkBuilder builder = new NetworkBuilder(Direction.FORWARD, false);
    for (int village = 0; village < 20; village++) {
      int first = builder.addPerson("head " + village);
      for (int member = 1; member < 2 * village; member++) {
        builder.addEdge(builder.addPerson(village + " " + member), first + random.nextInt(member));
      }
    }
    Network network = builder.build();
    Layout layout = Layout.forceDirected(network);

    List<Rectangle2D> boxes = network.components().stream().map(each -> box(layout, each)).toList();
    boxes.forEach(box -> assertThat(boxes).filteredOn(box::intersects).hasSize(1));
    Rectangle2D all = boxes.stream().reduce(Rectangle2D::createUnion).orElseThrow();
    assertThat(all.getHeight() / all.getWidth()).isBetween(0.75, 1.33);
    assertThat(Layout.forceDirected(network)).isEqualTo(layout);
  }

  private static Rectangle2D box(Layout layout, int[] members) {
    Rectangle2D box = new Rectangle2D.Double(layout.x(members[0]), layout.y(members[0]), 1, 1);
    for (int person : members) {
      box.add(layout.x(person), layout.y(person));
    }
    return box;
  }
}
