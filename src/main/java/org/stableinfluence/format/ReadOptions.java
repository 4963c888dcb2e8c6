package org.stableinfluence.format;

import org.jspecify.annotations.Nullable;

/**
 * What a user can say about a file that it does not say itself. Start from {@link #DEFAULT}; a null
 * or blank value means not said.
 *
 * @param relation which relation to read from a file that holds several
 * @param weight the edge column that will be the weight, which is then also the relation
 * @param encoding a character set such as windows-1250, for text that is not Unicode
 * @param header whether the first row of an edge list or nomination list names the columns
 */
public record ReadOptions(
    Format format,
    @Nullable String relation,
    @Nullable String weight,
    @Nullable String encoding,
    Header header) {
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

  public ReadOptions withFormat(Format value) {
    return new ReadOptions(value, relation, weight, encoding, header);
  }

  public ReadOptions withRelation(@Nullable String value) {
    return new ReadOptions(format, value, weight, encoding, header);
  }

  public ReadOptions withWeight(@Nullable String value) {
    return new ReadOptions(format, relation, value, encoding, header);
  }

  public ReadOptions withEncoding(@Nullable String value) {
    return new ReadOptions(format, relation, weight, value, header);
  }

  public ReadOptions withHeader(Header value) {
    return new ReadOptions(format, relation, weight, encoding, value);
  }

  private static @Nullable String said(@Nullable String value) {
    return value == null || value.isBlank() ? null : value.strip();
  }
}
