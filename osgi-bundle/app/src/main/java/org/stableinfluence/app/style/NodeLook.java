package org.stableinfluence.app.style;

import java.awt.Color;
import org.stableinfluence.dynamics.Role;

/**
 * How one kind of person is drawn, in the network and in a legend. Each look of a picture has a
 * shape of its own, so that colour is never needed. The fills are light enough for black labels.
 *
 * @param label what the look means
 * @param size the width and height
 */
public record NodeLook(
    String label, Shape shape, Color fill, Color border, double borderWidth, double size) {

  /** The outlines in use, named as in Cytoscape. */
  public enum Shape {
    DIAMOND,
    ELLIPSE,
    HEXAGON,
    TRIANGLE,
    ROUND_RECTANGLE,
    RECTANGLE
  }

  /** A node added after the run, or one of a new network that has inherited the style. */
  static final NodeLook NO_RESULT = plain("no result", Shape.ELLIPSE, 0xE4E8ED, 0x4A5560, 28);

  /** In playback: held green by the subsidy. */
  public static final NodeLook SUBSIDIZED = of(Role.SEED).labelled("subsidized");

  /** In playback: green unaided. */
  public static final NodeLook GREEN = of(Role.LASTING).labelled("green");

  /** In playback: not green. */
  public static final NodeLook BROWN = of(Role.NEVER_REACHED).labelled("brown");

  public static NodeLook of(Role role) {
    String label = role.label();
    return switch (role) {
      case SEED ->
          new NodeLook(label, Shape.DIAMOND, new Color(0x2F78E6), new Color(0x0B2A4A), 4, 58);
      case LASTING -> plain(label, Shape.ELLIPSE, 0x2BB585, 0x00684B, 36);
      case ALTERNATING -> plain(label, Shape.HEXAGON, 0xF0E442, 0x7D7500, 38);
      case LAPSED -> plain(label, Shape.TRIANGLE, 0xE69F00, 0x855B00, 42);
      case NEVER_REACHED -> plain(label, Shape.ROUND_RECTANGLE, 0xDFC8A4, 0x96754A, 30);
      case UNCONVERTIBLE ->
          new NodeLook(label, Shape.RECTANGLE, new Color(0xA6A6A6), Color.BLACK, 4, 30);
    };
  }

  private static NodeLook plain(String label, Shape shape, int fill, int border, double size) {
    return new NodeLook(label, shape, new Color(fill), new Color(border), 1.5, size);
  }

  private NodeLook labelled(String meaning) {
    return new NodeLook(meaning, shape, fill, border, borderWidth, size);
  }
}
