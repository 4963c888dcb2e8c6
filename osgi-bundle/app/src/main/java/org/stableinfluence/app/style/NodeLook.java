package org.stableinfluence.app.style;

import java.awt.Color;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.report.RoleColours;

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

  private static final double THIN = 1.5;
  private static final double THICK = 4;

  /** A node added after the run, or one of a new network that has inherited the style. */
  static final NodeLook NO_RESULT =
      new NodeLook("no result", Shape.ELLIPSE, new Color(0xE4E8ED), new Color(0x4A5560), THIN, 28);

  /** In playback: held green by the subsidy. */
  public static final NodeLook SUBSIDIZED = of(Role.SEED).labelled("subsidized");

  /** In playback: green unaided. */
  public static final NodeLook GREEN = of(Role.LASTING).labelled("green");

  /** In playback: not green. */
  public static final NodeLook BROWN = of(Role.NEVER_REACHED).labelled("brown");

  public static NodeLook of(Role role) {
    return switch (role) {
      case SEED -> of(role, Shape.DIAMOND, THICK, 58);
      case LASTING -> of(role, Shape.ELLIPSE, THIN, 36);
      case ALTERNATING -> of(role, Shape.HEXAGON, THIN, 38);
      case LAPSED -> of(role, Shape.TRIANGLE, THIN, 42);
      case NEVER_REACHED -> of(role, Shape.ROUND_RECTANGLE, THIN, 30);
      case UNCONVERTIBLE -> of(role, Shape.RECTANGLE, THICK, 30);
    };
  }

  private static NodeLook of(Role role, Shape shape, double borderWidth, double size) {
    RoleColours colours = RoleColours.of(role);
    return new NodeLook(
        role.label(),
        shape,
        new Color(colours.fill()),
        new Color(colours.border()),
        borderWidth,
        size);
  }

  private NodeLook labelled(String meaning) {
    return new NodeLook(meaning, shape, fill, border, borderWidth, size);
  }
}
