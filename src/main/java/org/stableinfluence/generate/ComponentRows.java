package org.stableinfluence.generate;

import static org.stableinfluence.generate.Layout.SPACING;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.generate.Layout.Position;
import org.stableinfluence.model.Network;

/** Lays out each component, and sets them in centred rows that together are about square. */
final class ComponentRows {
  private static final int WIDTHS_TRIED = 40;

  /** A component, and its box with the margin that sets it off from others. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tile(int[] members, List<Position> positions, Rectangle2D box) {
    static Tile of(Network network, int[] members) {
      List<Position> positions = StressLayout.positions(network, members);
      Rectangle2D box = new Rectangle2D.Double(positions.get(0).x(), positions.get(0).y(), 0, 0);
      positions.forEach(at -> box.add(at.x(), at.y()));
      double margin = SPACING * (members.length == 1 ? 0.6 : 0.8);
      box.add(box.getMinX() - margin, box.getMinY() - margin);
      box.add(box.getMaxX() + margin, box.getMaxY() + margin);
      return new Tile(members, positions, box);
    }
  }

  private ComponentRows() {}

  static List<Position> positions(Network network) {
    List<Tile> tiles =
        network.components().stream()
            .map(members -> Tile.of(network, members))
            .sorted(Comparator.comparingDouble(tile -> -tile.box.getHeight()))
            .toList();
    double widest = tiles.stream().mapToDouble(tile -> tile.box.getWidth()).max().orElse(0);
    double area = tiles.stream().mapToDouble(tile -> area(tile.box)).sum();
    List<List<Tile>> rows =
        IntStream.range(0, WIDTHS_TRIED)
            .mapToObj(at -> rows(tiles, Math.max(widest, Math.sqrt(area) * (0.8 + 0.02 * at))))
            .min(Comparator.comparingDouble(ComponentRows::side))
            .orElseThrow();
    Position[] positions = new Position[network.size()];
    double top = 0;
    for (List<Tile> row : rows) {
      double left = -width(row) / 2;
      for (Tile tile : row) {
        double right = left - tile.box.getX();
        double down = top + height(row) / 2 - tile.box.getCenterY();
        for (int index = 0; index < tile.members.length; index++) {
          Position at = tile.positions.get(index);
          positions[tile.members[index]] = new Position(at.x() + right, at.y() + down);
        }
        left += tile.box.getWidth();
      }
      top += height(row);
    }
    return List.of(positions);
  }

  private static List<List<Tile>> rows(List<Tile> tiles, double width) {
    List<List<Tile>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Tile tile : tiles) {
      // Beside a much larger component, small ones would leave the rest of the row empty.
      if (used + tile.box.getWidth() > width
          || tile.box.getHeight() < height(rows.get(rows.size() - 1)) / 3) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(tile);
      used += tile.box.getWidth();
    }
    return rows;
  }

  private static double side(List<List<Tile>> rows) {
    return Math.max(
        rows.stream().mapToDouble(ComponentRows::width).max().orElse(0),
        rows.stream().mapToDouble(ComponentRows::height).sum() / 1.1);
  }

  private static double width(List<Tile> row) {
    return row.stream().mapToDouble(tile -> tile.box.getWidth()).sum();
  }

  private static double height(List<Tile> row) {
    return row.get(0).box.getHeight();
  }

  private static double area(Rectangle2D box) {
    return box.getWidth() * box.getHeight();
  }
}
