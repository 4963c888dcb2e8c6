package org.stableinfluence.generate;

import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.Network;

/** Where to draw each person, in Cytoscape's units; y grows downwards. */
public record Layout(List<Position> positions) {
  /** The usual distance between neighbours: room for Cytoscape's nodes and their labels. */
  static final double SPACING = 80;

  /** A place in the drawing. */
  public record Position(double x, double y) {
    static final Position ORIGIN = new Position(0, 0);

    /** The place at a distance, in a direction given as a share of a full turn from straight up. */
    Position towards(double turn, double distance) {
      double angle = 2 * Math.PI * turn;
      return new Position(
          x + distance * StrictMath.sin(angle), y - distance * StrictMath.cos(angle));
    }
  }

  public Layout {
    positions = List.copyOf(positions);
  }

  /** Absent unless everyone has a place, and not all the same one. */
  public static Optional<Layout> ifUsable(List<Position> positions) {
    return positions.stream().allMatch(at -> Double.isFinite(at.x() + at.y()))
            && positions.stream().anyMatch(at -> !at.equals(positions.get(0)))
        ? Optional.of(new Layout(positions))
        : Optional.empty();
  }

  /** For a network that has no coordinates. Always the same for the same network. */
  public static Layout forceDirected(Network network) {
    return new Layout(ComponentRows.positions(network));
  }

  public double x(int person) {
    return positions.get(person).x();
  }

  public double y(int person) {
    return positions.get(person).y();
  }
}
