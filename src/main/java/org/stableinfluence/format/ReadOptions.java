package org.stableinfluence.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;

/**
 * What a user can say about a file that it does not say itself. Start from {@link #DEFAULT}; a null
 * or blank value means not said.
 *
 * @param relation which relation to read from a file that holds several
 * @param weight the edge column that will be the weight, which is then also the relation
 * @param encoding a character set such as windows-1250, for text that is not Unicode
 * @param header whether the first row of an edge list or nomination list names the columns
 * @param details every other {@link Aspect}
 */
public record ReadOptions(
    Format format,
    @Nullable String relation,
    @Nullable String weight,
    @Nullable String encoding,
    Header header,
    Description details) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Format.AUTO, null, null, null, Header.AUTO);

  /** Whether a table starts with a header. */
  public enum Header {
    AUTO,
    YES,
    NO
  }

  public ReadOptions {
    relation = said(relation);
    weight = said(weight);
    encoding = said(encoding);
  }

  public ReadOptions(
      Format format,
      @Nullable String relation,
      @Nullable String weight,
      @Nullable String encoding,
      Header header) {
    this(format, relation, weight, encoding, header, Description.EMPTY);
  }

  /** All that is said about the file's meaning. */
  public Description description() {
    return details
        .with(Aspect.FORMAT, format == Format.AUTO ? "" : Typed.keyword(format))
        .with(Aspect.HEADER, header == Header.AUTO ? "" : Typed.keyword(header))
        .with(Aspect.RELATION, relation == null ? "" : relation);
  }

  /** Replaces what is said on one aspect. No values withdraw it. */
  public ReadOptions with(Aspect aspect, List<String> values) {
    String text = String.join("; ", values).strip();
    String word = text.isEmpty() ? "auto" : text;
    return switch (aspect) {
      case FORMAT -> withFormat(Typed.choice(word, "The format", Format.class));
      case HEADER -> withHeader(Typed.choice(word, "The header", Header.class));
      case RELATION -> withRelation(text);
      case NODES -> this;
      default -> {
        if (aspect == Aspect.PROJECT && !text.matches("(?i)rows|columns|")) {
          throw new BadInputException(
              "The projection is " + Cells.quoted(text) + ". Give rows or columns.");
        }
        yield new ReadOptions(
            format, relation, weight, encoding, header, details.with(aspect, values));
      }
    };
  }

  public ReadOptions with(Aspect aspect, String... values) {
    return with(aspect, List.of(values));
  }

  /** Lays a description, such as an answer's, over these options. */
  public ReadOptions with(Description said) {
    ReadOptions options = this;
    for (Aspect aspect : said.aspects().keySet()) {
      options = options.with(aspect, said.get(aspect));
    }
    return options;
  }

  public @Nullable String sheet() {
    return said(details.text(Aspect.SHEET));
  }

  public @Nullable String nodesSheet() {
    return said(details.text(Aspect.NODES_SHEET));
  }

  public ReadOptions withFormat(Format value) {
    return new ReadOptions(value, relation, weight, encoding, header, details);
  }

  public ReadOptions withRelation(@Nullable String value) {
    return new ReadOptions(format, value, weight, encoding, header, details);
  }

  public ReadOptions withWeight(@Nullable String value) {
    return new ReadOptions(format, relation, value, encoding, header, details);
  }

  public ReadOptions withEncoding(@Nullable String value) {
    return new ReadOptions(format, relation, weight, value, header, details);
  }

  public ReadOptions withHeader(Header value) {
    return new ReadOptions(format, relation, weight, encoding, value, details);
  }

  private static @Nullable String said(@Nullable String value) {
    return value == null || value.isBlank() ? null : value.strip();
  }
}
