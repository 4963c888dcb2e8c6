package org.stableinfluence.chart;

import java.awt.Font;
import java.util.List;
import java.util.Locale;

/**
 * Typefaces with the same widths, so that an SVG file is laid out well on any computer. Internal.
 */
public final class Typeface {
  private static final List<String> ALIKE = List.of("Arial", "Helvetica", "Liberation Sans");

  /** As SVG's {@code font-family}. */
  public static final String FAMILIES = String.join(", ", ALIKE) + ", sans-serif";

  /** The one to measure and paint with. */
  public static final String INSTALLED =
      ALIKE.stream()
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  private Typeface() {}
}
