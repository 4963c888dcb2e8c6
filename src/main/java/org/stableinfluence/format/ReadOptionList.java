package org.stableinfluence.format;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.input.Typed;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.OptionType;

/** Declares the {@link ReadOptions} to the front ends. Internal. */
public final class ReadOptionList {
  public static final OptionSet<ReadOptions> ALL = new OptionSet<>(ReadOptions.DEFAULT);

  static {
    ALL.add(
        "relation",
        "Relation",
        OptionType.text("NAME"),
        options -> Objects.toString(options.relation(), ""),
        ReadOptions::withRelation,
        "Which relation or wave to read from a file that holds several: a name, names joined by +, or all. Or a 0/1 column of ties, or COLUMN=VALUE.");
    ALL.add(
        "format",
        "Format",
        OptionType.choice(Format.class, Typed::keyword).unless(Format.AUTO),
        ReadOptions::format,
        ReadOptions::withFormat,
        "The kind of file, if its content should not decide.");
    ALL.add(
        "header",
        "Header",
        OptionType.choice(ReadOptions.Header.class, Typed::keyword).unless(ReadOptions.Header.AUTO),
        ReadOptions::header,
        ReadOptions::withHeader,
        "Whether the first row names the columns.");
    ALL.add(
        "encoding",
        "Encoding",
        OptionType.text("NAME"),
        options -> Objects.toString(options.encoding(), ""),
        ReadOptions::withEncoding,
        "The character set of files that are not Unicode, such as windows-1250.");
    add(
        Aspect.SOURCE_COLUMN,
        "Source column",
        "COLUMN",
        "The column that each tie is from, by name or by position from 1.");
    add(Aspect.TARGET_COLUMN, "Target column", "COLUMN", "The column that each tie is to.");
    add(
        Aspect.ID_COLUMN,
        "ID column",
        "COLUMN",
        "The column of the respondent. First+Last joins columns with a space.");
    add(
        Aspect.NOMINATION_COLUMNS,
        "Nomination columns",
        "COLUMN,...",
        "The columns in which people are named, or the columns of a grid. A:B is a range.");
    add(
        Aspect.WITHIN,
        "IDs start again within",
        "COLUMN",
        "The village, school or ego in which IDs start again; none if they do not.");
    add(
        Aspect.NO_TIE,
        "No tie",
        "VALUE;...",
        "A value or code that means no tie, or nobody; none if there is no other.");
    add(
        Aspect.PROJECT,
        "Project onto",
        "rows|columns",
        "Makes a two-mode network one-mode. The number shared goes to the column weight.");
    add(Aspect.SHEET, "Sheet", "NAME", "The sheet of a workbook that holds the ties.");
    add(
        Aspect.NODES_SHEET,
        "Sheet of people",
        "NAME",
        "The sheet of a workbook that lists the people, or none.");
  }

  private static void add(Aspect aspect, String label, String placeholder, String meaning) {
    OptionType<List<String>> type =
        new OptionType<>(
            placeholder,
            (text, what) -> values(aspect, text),
            values ->
                values.isEmpty() ? null : placeholder.endsWith("...") ? values : values.get(0),
            Map.of(),
            Optional.empty());
    ALL.add(
        Typed.camelCase(aspect),
        label,
        type,
        options -> options.details().get(aspect),
        (options, values) -> options.with(aspect, values),
        meaning);
  }

  /** Semicolons part a list. An answer may hold commas, so they part only whole numbers. */
  private static List<String> values(Aspect aspect, String text) {
    if (aspect != Aspect.NO_TIE && aspect != Aspect.NOMINATION_COLUMNS) {
      return List.of(text);
    }
    return Stream.of(text.split(";"))
        .flatMap(
            item ->
                Stream.of(
                    item.matches("[-\\d, ]+") && aspect == Aspect.NO_TIE
                        ? item.split(",")
                        : new String[] {item}))
        .toList();
  }

  private ReadOptionList() {}
}
