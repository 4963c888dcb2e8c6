package org.stableinfluence.format.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** A source as text, with the notes on every decision taken in reading it. */
public final class TextFile {
  private static final int HEAD_CHARS = 1 << 13;

  private final Source source;
  private final Charset charset;
  private final List<String> notes = new ArrayList<>();

  public TextFile(Source source, @Nullable String encoding) throws IOException {
    this.source = source;
    this.charset = Encoding.of(source, encoding, notes);
  }

  public String name() {
    return source.name();
  }

  public BadInputException tooMany(long limit, String things) {
    return source.tooMany(limit, things);
  }

  public Source source() {
    return source;
  }

  /** The text from its start. A byte-order mark comes through, and counts as a space. */
  public Reader open() throws IOException {
    return new InputStreamReader(source.open(), charset);
  }

  public Lines lines() throws IOException {
    return new Lines(source, open());
  }

  /** The first few thousand characters. */
  public String head() throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
    try (Reader in = open()) {
      int count = 0;
      while (count >= 0 && head.hasRemaining()) {
        count = in.read(head);
      }
    }
    return head.flip().toString();
  }

  /** Adds a note, once. Like the errors, it is a format string if it has arguments. */
  public void note(String sentence, Object... args) {
    String text = Source.filled(sentence, args);
    if (!notes.contains(text)) {
      notes.add(text);
    }
  }

  /** Notes examples of the names, if there are any. */
  public void noteAny(Collection<String> names, String sentence) {
    if (!names.isEmpty()) {
      note(sentence, Words.examples(List.copyOf(names)));
    }
  }

  /** The same, after a count of them. */
  public void noteEach(Collection<String> names, String one, String many, String rest) {
    noteAny(names, Words.count(names.size(), one, many) + " " + rest);
  }

  public List<String> notes() {
    return notes;
  }

  public BadInputException error(String message, Object... args) {
    return source.error(message, args);
  }

  public BadInputException error(int line, String message, Object... args) {
    return source.error(line, message, args);
  }

  /** The refusal of a two-mode network; {@code evidence} completes "as ...". */
  public BadInputException twoMode(String evidence) {
    return error(
        "This is a two-mode network, such as people by events, as "
            + evidence
            + ". The model needs ties between people. Project it onto the people first (in UCINET: Data > Affiliations; in Pajek: 2-Mode to 1-Mode; in igraph: bipartite_projection).");
  }
}
