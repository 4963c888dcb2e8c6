package org.stableinfluence.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stableinfluence.format.Format;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.program.Method;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are typed: words such as edge-list, and numbers in any locale. */
final class Keywords {
  private Keywords() {}

  static CommandLine register(CommandLine line) {
    return line.registerConverter(Direction.class, among(Direction.values()))
        .registerConverter(ThresholdUnit.class, among(ThresholdUnit.values()))
        .registerConverter(Format.class, among(Format.values()))
        .registerConverter(ReadOptions.Header.class, among(ReadOptions.Header.values()))
        .registerConverter(Method.class, among(Method.values()))
        .registerConverter(Double.class, Keywords::number)
        .registerConverter(double.class, Keywords::number)
        .registerConverter(Integer.class, Keywords::smallWholeNumber)
        .registerConverter(int.class, Keywords::smallWholeNumber)
        .registerConverter(Long.class, Keywords::wholeNumber)
        .registerConverter(long.class, Keywords::wholeNumber);
  }

  /** The word for a constant: EDGE_LIST is edge-list. */
  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> ITypeConverter<E> among(E[] constants) {
    return text -> {
      for (E constant : constants) {
        if (of(constant).equals(Cells.key(text))) {
          return constant;
        }
      }
      throw new TypeConversionException(
          Cells.quoted(text)
              + " is not one of "
              + Arrays.stream(constants).map(Keywords::of).collect(Collectors.joining(", "))
              + ".");
    };
  }

  /** Not a percentage: a budget of 5% would silently be 0.05. */
  private static double number(String text) {
    if (text.contains("%")) {
      throw new TypeConversionException(Cells.quoted(text) + " is a percentage. Give the amount.");
    }
    try {
      return Cells.number(text, "The value");
    } catch (BadInputException e) {
      throw new TypeConversionException(
          Cells.quoted(text) + " is not a plain number, such as 2.5 or 1000.");
    }
  }

  private static long wholeNumber(String text) {
    try {
      return Long.parseLong(Cells.trimmed(text));
    } catch (NumberFormatException e) {
      throw new TypeConversionException(Cells.quoted(text) + " is not a whole number, such as 3.");
    }
  }

  private static int smallWholeNumber(String text) {
    long number = wholeNumber(text);
    if (number != (int) number) {
      throw new TypeConversionException(Cells.quoted(text) + " is too large.");
    }
    return (int) number;
  }
}
