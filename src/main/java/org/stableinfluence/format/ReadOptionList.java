package org.stableinfluence.format;

import java.util.Objects;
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
        "Which relation to read from a file that holds several: a name, names joined by +, or all. Or a 0/1 column of ties.");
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
  }

  private ReadOptionList() {}
}
