package org.stableinfluence.cli;

import java.util.function.BiFunction;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Has picocli read the values of options through {@link Typed}, as the app does. */
final class Converters {
  /** For an option that is a share. */
  static final class Share implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return read(text, Cells::number);
    }
  }

  private Converters() {}

  static CommandLine register(CommandLine line) {
    return line.registerConverter(Integer.class, text -> read(text, Typed::count))
        .registerConverter(int.class, text -> read(text, Typed::count))
        .registerConverter(long.class, text -> read(text, Typed::whole));
  }

  /** The option's name is put before the message by picocli. */
  static <T> T read(String text, BiFunction<String, String, T> reader) {
    try {
      return reader.apply(text, "it");
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
