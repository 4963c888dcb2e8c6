package org.stableinfluence.figure;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.OptionType;
import org.stableinfluence.text.Words;

/**
 * How a figure is drawn.
 *
 * @param width in millimetres
 * @param resolution in dots an inch
 */
public record FigureOptions(double width, int resolution, Naming names, Colouring colourBy) {
  public static final FigureOptions DEFAULT =
      new FigureOptions(85, 600, Naming.AUTO, Colouring.AUTO);
  public static final OptionSet<FigureOptions> ALL = new OptionSet<>(DEFAULT);

  public static final Option WIDTH =
      ALL.add(
          "width",
          "Width",
          OptionType.of("MM", FigureOptions::millimetres),
          FigureOptions::width,
          FigureOptions::withWidth,
          "The figure's width in print: millimetres, or as 8.5cm or 3.5in. One column is about 85, and a page 170.");
  public static final Option RESOLUTION =
      ALL.add(
          "resolution",
          "Resolution",
          OptionType.of("DPI", Typed::count),
          FigureOptions::resolution,
          (old, dots) -> new FigureOptions(old.width, dots, old.names, old.colourBy),
          "Dots an inch, for a PNG figure.");
  public static final Option NAMES =
      ALL.add(
          "names",
          "Names",
          OptionType.choice(Naming.class, Naming::label),
          FigureOptions::names,
          FigureOptions::withNames,
          "Whose names the figure and the report show.");
  public static final Option COLOUR_BY =
      ALL.add(
          "colourBy",
          "Colour by",
          OptionType.choice(Colouring.class, Colouring::label),
          FigureOptions::colourBy,
          FigureOptions::withColourBy,
          "Whether colours show each person's role, step of adoption or chance of lasting.");

  /** Those that also apply to the report. */
  public static final List<Option> OF_REPORT = List.of(NAMES, COLOUR_BY);

  static final double MM_PER_INCH = 25.4;

  /** A wider PNG would take over 200 MB to draw. */
  private static final int MOST_PIXELS_ACROSS = 7000;

  public FigureOptions {
    if (!(width >= 40 && width <= 1200)) {
      throw new BadInputException(
          "The width is %s mm. Give 40 to 1,200 mm; for inches, write 3.5in."
              .formatted(Words.number(width)));
    }
    if (resolution < 50 || resolution > 2400) {
      throw new BadInputException(
          "The resolution is %s. Give 50 to 2,400 dots an inch.".formatted(resolution));
    }
  }

  public FigureOptions withWidth(double value) {
    return new FigureOptions(value, resolution, names, colourBy);
  }

  public FigureOptions withNames(Naming value) {
    return new FigureOptions(width, resolution, value, colourBy);
  }

  public FigureOptions withColourBy(Colouring value) {
    return new FigureOptions(width, resolution, names, value);
  }

  /** The width of a PNG. It refuses one that is too large. */
  public int pixelsAcross() {
    int pixels = (int) Math.round(width / MM_PER_INCH * resolution);
    if (pixels > MOST_PIXELS_ACROSS) {
      throw new BadInputException(
          "The PNG would be %s pixels wide, and the limit is %s. Give a smaller width or resolution, or choose SVG."
              .formatted(Words.number(pixels), Words.number(MOST_PIXELS_ACROSS)));
    }
    return pixels;
  }

  private static double millimetres(String text, String what) {
    Matcher parts = Pattern.compile("(.+?) *(mm|cm|in)").matcher(Cells.key(text));
    if (!parts.matches()) {
      return Typed.amount(text, what);
    }
    double unit = parts.group(2).equals("in") ? MM_PER_INCH : parts.group(2).equals("cm") ? 10 : 1;
    return Math.rint(100 * unit * Typed.amount(parts.group(1), what)) / 100;
  }
}
