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
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** A source as text, with the notes on every decision taken in reading it. */
public final class TextFile {
  private static final int HEAD_CHARS = 1 << 13;

  private final Source source;
  private final Charset charset;
  private final List<String> notes = new ArrayList<>();
  private final Description said;
  private Description described;
  private Codes codes;

  public TextFile(Source source, @Nullable String encoding) throws IOException {
    this(source, encoding, Description.EMPTY);
  }

  public TextFile(Source source, @Nullable String encoding, Description said) throws IOException {
    this.source = source;
    this.charset = Encoding.of(source, encoding, notes);
    this.said = said;
    this.described = said;
    this.codes = new Codes(said.get(Aspect.NO_TIE));
  }

  /** What the user said about the file. */
  public Description said() {
    return said;
  }

  /** The same, with all that has been proposed so far. */
  public Description described() {
    return described;
  }

  public void describe(Aspect aspect, String value) {
    describe(aspect, List.of(value));
  }

  public void describe(Aspect aspect, List<String> values) {
    described = described.with(aspect, values);
    codes = aspect == Aspect.NO_TIE ? new Codes(values) : codes;
  }

  public Codes codes() {
    return codes;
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

  /** A question, with its likeliest answer first. */
  public AnswerNeededException ask(String finding, Answer... answers) {
    return AnswerNeededException.at(name(), finding, List.of(answers));
  }

  public AnswerNeededException ask(int line, String finding, Answer... answers) {
    return AnswerNeededException.at(source.place(line), finding, List.of(answers));
  }

  /** The question about a two-mode network; {@code evidence} completes "as ...". */
  public AnswerNeededException twoMode(String evidence) {
    return twoMode(evidence, true);
  }

  public AnswerNeededException twoMode(String evidence, boolean rowsLikely, Answer... others) {
    List<Answer> answers = new ArrayList<>(List.of(others));
    answers.add(0, Answer.of("the people are the rows (the first mode)", Aspect.PROJECT, "rows"));
    answers.add(
        rowsLikely ? 1 : 0,
        Answer.of("the people are the columns (the second mode)", Aspect.PROJECT, "columns"));
    return AnswerNeededException.at(
        name(),
        "This looks like a two-mode network, such as people by events, as "
            + evidence
            + ". It can be projected: people who share an event are tied.",
        answers);
  }
}
