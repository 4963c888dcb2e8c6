package org.stableinfluence.format.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** Numbered lines of bounded length, ended by LF, CR or both. */
public final class Lines implements Closeable {
  private final Source source;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int size;
  private int number;
  private boolean afterReturn;
  private boolean plain;

  Lines(Source source, Reader in) {
    this.source = source;
    this.in = in;
  }

  /** The next line without its end; null after the last. */
  public @Nullable String next() throws IOException {
    if (afterReturn && hasMore() && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    if (!hasMore()) {
      return null;
    }
    number++;
    plain = true;
    StringBuilder start = null;
    do {
      int begin = position;
      int end = lineEnd();
      position = Math.min(end + 1, size);
      afterReturn = end < size && buffer[end] == '\r';
      if (end < size && start == null) {
        return new String(buffer, begin, end - begin);
      }
      start = (start == null ? new StringBuilder() : start).append(buffer, begin, end - begin);
      if (start.length() > Limits.LINE) {
        throw tooLong(source, number, "line");
      }
      if (end < size) {
        break;
      }
    } while (hasMore());
    return start.toString();
  }

  /** Whether the line last read is ASCII, without quotation marks, # or braces. */
  public boolean isPlain() {
    return plain;
  }

  /** The number of the line last read, from 1. */
  public int number() {
    return number;
  }

  /** An error in the line last read. */
  public BadInputException error(String message, Object... args) {
    return source.error(Math.max(1, number), message, args);
  }

  public static BadInputException tooLong(Source source, int line, String thing) {
    return source.error(
        line,
        "The %s is longer than %s characters, which is the limit. Check that this is a network file, and that no quotation mark is left open.",
        thing,
        Words.number(Limits.LINE));
  }

  private int lineEnd() {
    char[] chars = buffer;
    int limit = size;
    for (int end = position; end < limit; end++) {
      char c = chars[end];
      if (c <= '\'' || c >= '{') {
        if (c == '\n' || c == '\r') {
          return end;
        }
        plain &= c == ' ' || c == '\t';
      }
    }
    return limit;
  }

  private boolean hasMore() throws IOException {
    if (position == size) {
      position = 0;
      size = Math.max(0, in.read(buffer));
    }
    return position < size;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
