package org.stableinfluence.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;

/**
 * How an option's value is typed and written.
 *
 * @param placeholder stands for the value in help
 * @param reader takes the text, and the start of an error's sentence
 * @param writer gives a number, truth value, text or list of those; null for an absent value
 * @param choices the label of each word that may be typed, if there is such a list
 * @param column what the column holds, if the option names one
 */
public record OptionType<T>(
    String placeholder,
    BiFunction<String, String, T> reader,
    Function<T, @Nullable Object> writer,
    Map<String, String> choices,
    Optional<Attribute> column) {
  public static final OptionType<Double> SHARE = of("SHARE", Cells::number);
  public static final OptionType<Double> AMOUNT = of("N", Typed::amount);
  public static final OptionType<Integer> COUNT = of("N", Typed::count);
  public static final OptionType<Long> WHOLE = of("N", Typed::whole);
  public static final OptionType<Boolean> SWITCH = of("", Typed::yesNo).unless(false);
  public static final OptionType<OptionalInt> COUNT_OR_NONE =
      COUNT.as(OptionalInt::of, OptionalInt::getAsInt).unless(OptionalInt.empty());
  public static final OptionType<OptionalDouble> AMOUNT_OR_NONE = orNone(AMOUNT);

  private static final Pattern SEPARATOR = Pattern.compile(",?[;\\s]+");
  private static final Pattern COMMA = Pattern.compile(",");
  private static final String MORE = ",...";

  public static <T> OptionType<T> of(String placeholder, BiFunction<String, String, T> reader) {
    return new OptionType<>(placeholder, reader, value -> value, Map.of(), Optional.empty());
  }

  /** Any text. The empty text is absent. */
  public static OptionType<String> text(String placeholder) {
    return text(placeholder, Optional.empty());
  }

  static OptionType<String> column(Attribute attribute) {
    return text("COLUMN", Optional.of(attribute));
  }

  private static OptionType<String> text(String placeholder, Optional<Attribute> column) {
    return new OptionType<>(
        placeholder, (text, what) -> text, text -> text.isEmpty() ? null : text, Map.of(), column);
  }

  public static <E extends Enum<E>> OptionType<E> choice(Class<E> type, Function<E, String> label) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      labels.put(Typed.keyword(constant), label.apply(constant));
    }
    return new OptionType<>(
        "WORD",
        (text, what) -> Typed.choice(text, what, type),
        Typed::keyword,
        labels,
        Optional.empty());
  }

  static OptionType<OptionalDouble> orNone(OptionType<Double> number) {
    return number
        .as(OptionalDouble::of, OptionalDouble::getAsDouble)
        .unless(OptionalDouble.empty());
  }

  /** Where spaces or semicolons part the values, a comma inside one is a decimal mark. */
  public OptionType<List<T>> list() {
    BiFunction<String, String, List<T>> each =
        (text, what) ->
            (SEPARATOR.matcher(text.strip()).find() ? SEPARATOR : COMMA)
                .splitAsStream(text.strip())
                .filter(item -> !item.isEmpty())
                .map(item -> reader.apply(item, what.replaceFirst("The", "One of the")))
                .toList();
    return of(placeholder + MORE, each).unless(List.of());
  }

  /** Whether the flag may be repeated on the command line. */
  public boolean isList() {
    return placeholder.endsWith("...");
  }

  /** With a value that counts as absent, and is typed as nothing or as "none". */
  public OptionType<T> unless(T absent) {
    return new OptionType<>(
        placeholder,
        (text, what) -> Typed.isNone(text) ? absent : reader.apply(text, what),
        value -> value.equals(absent) ? null : writer.apply(value),
        choices,
        column);
  }

  <U> OptionType<U> as(Function<T, U> wrap, Function<U, T> unwrap) {
    return new OptionType<>(
        placeholder, reader.andThen(wrap), unwrap.andThen(writer), choices, column);
  }
}
