package org.stableinfluence.format;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** A source as text, with the notes on every decision taken in reading it. */
final class TextFile {
  private static final int HEAD_CHARS = 1 << 13;

  private final Source source;
  private final Charset charset;
  private final List<String> notes = new ArrayList<>();

  TextFile(Source source, @Nullable String encoding) throws IOException {
    this.source = source;
    this.charset = Encoding.of(source, encoding, notes);
  }

  Source source() {
    return source;
  }

  /** The text from its start. A byte-order mark comes through, and counts as a space. */
  Reader open() throws IOException {
    return new InputStreamReader(source.open(), charset);
  }

  Lines lines() throws IOException {
    return new Lines(source, open());
  }

  /** The first few thousand characters. */
  String head() throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
    try (Reader in = open()) {
      int count = 0;
      while (count >= 0 && head.hasRemaining()) {
        count = in.read(head);
      }
    }
    return head.flip().toString();
  }

  void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
  }

  List<String> notes() {
    return notes;
  }

  BadInputException error(String message) {
    return source.error(message);
  }

  BadInputException error(int line, String message) {
    return source.error(line, message);
  }

  /** The refusal of a line that would otherwise become a person. */
  BadInputException strayLine(Row row) {
    return error(
        row.line(),
        "%s is not like the other rows. Part its cells as they do, or start the line with # if it is a remark."
            .formatted(Cells.quoted(row.filled().get(0))));
  }

  /** The refusal of a two-mode network; {@code evidence} completes "as ...". */
  BadInputException twoMode(String evidence) {
    return error(
        "This is a two-mode network, such as people by events, as "
            + evidence
            + ". The model needs ties between people. Project it onto the people first (in UCINET: Data > Affiliations; in Pajek: 2-Mode to 1-Mode; in igraph: bipartite_projection).");
  }
}
