package org.stableinfluence.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.figure.Symbol.Shape;
import org.stableinfluence.report.RoleColours;

/**
 * Every symbol. Two that can stand in one figure differ in shape or lightness, not in hue alone.
 */
public final class Symbols {
  public static final Symbol SEED = of(Role.SEED);

  static final Symbol LAPSING_SEED = SEED.filled("seed who lapses", Color.WHITE);
  static final Symbol ALTERNATING_SEED = SEED.filled("seed who alternates", new Color(0xA3C4F3));
  static final Symbol ADOPTER =
      new Symbol(
          "adopted already", Shape.PARALLELOGRAM, new Color(0x8E4BA8), new Color(0x3A1A47), 46);
  static final Symbol LAPSING_ADOPTER = ADOPTER.filled("adopted already, lapses", Color.WHITE);

  /** Beside shades, those who are never green are white. */
  static final Symbol BLANK =
      new Symbol("never adopts", Shape.ROUND_RECTANGLE, Color.WHITE, new Color(0x777777), 28);

  static final Symbol BLANK_UNCONVERTIBLE =
      of(Role.UNCONVERTIBLE).filled("never adopts, unconvertible", Color.WHITE);

  /** From dark to light, in even steps of lightness. */
  private static final List<Color> SHADES =
      IntStream.of(0x003D2E, 0x10724F, 0x3BA86C, 0x93D178, 0xE4F2A2).mapToObj(Color::new).toList();

  static final int SHADE_COUNT = SHADES.size();

  private Symbols() {}

  public static Symbol of(Role role) {
    return switch (role) {
      case SEED -> of(role, Shape.DIAMOND, 62);
      case LASTING -> of(role, Shape.ELLIPSE, Symbol.USUAL_SIZE);
      case ALTERNATING -> of(role, Shape.HEXAGON, 40);
      case LAPSED -> of(role, Shape.TRIANGLE, 44);
      case NEVER_REACHED -> of(role, Shape.ROUND_RECTANGLE, 30);
      case UNCONVERTIBLE -> of(role, Shape.RECTANGLE, 28);
    };
  }

  private static Symbol of(Role role, Shape shape, double size) {
    RoleColours colours = RoleColours.of(role);
    return new Symbol(
        role.label(), shape, new Color(colours.fill()), new Color(colours.border()), size);
  }

  /** The same shape in one of the shades, counted from the darkest. */
  static Symbol shaded(Symbol symbol, int shade) {
    String key = (symbol.shape() == Shape.ELLIPSE ? "" : symbol.key() + ", ") + "shade ";
    Color border = new Color(0x2E4038);
    return new Symbol(key + (shade + 1), symbol.shape(), SHADES.get(shade), border, symbol.size());
  }

  /** All that a {@link Legend} can give to a person. */
  public static List<Symbol> all() {
    List<Symbol> all = new ArrayList<>(Stream.of(Role.values()).map(Symbols::of).toList());
    all.addAll(List.of(LAPSING_SEED, ALTERNATING_SEED, ADOPTER, LAPSING_ADOPTER));
    all.addAll(List.of(BLANK, BLANK_UNCONVERTIBLE));
    for (Symbol each : List.of(of(Role.LASTING), of(Role.ALTERNATING), of(Role.LAPSED), ADOPTER)) {
      IntStream.range(0, SHADE_COUNT).forEach(shade -> all.add(shaded(each, shade)));
    }
    return all;
  }
}
