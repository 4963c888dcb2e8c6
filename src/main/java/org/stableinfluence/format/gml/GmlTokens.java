package org.stableinfluence.format.gml;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.stableinfluence.format.text.Entities;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** Walks the keys and values of a GML file, whose lines may be of any length. */
final class GmlTokens implements Closeable {
  private final TextFile file;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int size;
  private int line = 1;
  private int previous;
  private int depth;
  private String key = "";
  private String value = "";
  private boolean list;
  private boolean quoted;

  GmlTokens(TextFile file) throws IOException {
    this.file = file;
    this.in = file.open();
  }

  /** Moves to the next entry of the list at that depth; false once that list has ended. */
  boolean nextEntry(int parent) throws IOException {
    while (depth >= parent) {
      int c = skipSpace();
      if (c < 0 && depth == 0) {
        return false;
      }
      if (c < 0 || (c == ']' && depth == 0)) {
        throw error("The brackets do not match, or the file is cut short. Export it again.");
      }
      if (c == ']') {
        take();
        depth--;
      } else {
        int own = depth;
        readEntry();
        if (own == parent) {
          return true;
        }
      }
    }
    return false;
  }

  String key() {
    return key;
  }

  /** The entry's value; empty for a list. */
  String value() {
    return value;
  }

  boolean isList() {
    return list;
  }

  boolean isQuoted() {
    return quoted;
  }

  int line() {
    return line;
  }

  BadInputException error(String message) {
    return file.error(line, message);
  }

  private void readEntry() throws IOException {
    key = word();
    int c = skipSpace();
    list = c == '[';
    quoted = c == '"';
    if (key.isEmpty()
        || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')
        || c == ']'
        || c < 0) {
      throw error(
          "A key and its value are expected at %s. Put text that holds spaces in quotation marks."
              .formatted(Cells.quoted(key)));
    }
    value = list ? "" : quoted ? string() : word();
    if (list) {
      take();
      if (++depth > Limits.NESTING) {
        throw error(
            "Lists are nested more than %s deep, which is the limit. Export the network again."
                .formatted(Limits.NESTING));
      }
    }
  }

  private String word() throws IOException {
    token.setLength(0);
    for (int c = peek(); c >= 0 && !Cells.isSpace((char) c) && "[]\"".indexOf(c) < 0; c = peek()) {
      keep(line);
    }
    return token.toString();
  }

  private String string() throws IOException {
    int opening = line;
    token.setLength(0);
    take();
    while (peek() != '"') {
      if (peek() < 0) {
        throw file.error(opening, "A quotation mark is opened and not closed. Close it.");
      }
      keep(opening);
    }
    take();
    return Entities.decoded(Cells.trimmed(token.toString()));
  }

  private void keep(int start) throws IOException {
    if (token.length() == Limits.LINE) {
      throw Lines.tooLong(file.source(), start, "value");
    }
    token.append((char) peek());
    take();
  }

  private int skipSpace() throws IOException {
    boolean comment = false;
    for (int c = peek(); c >= 0; c = peek()) {
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && !Cells.isSpace((char) c)) {
        return c;
      }
      take();
    }
    return -1;
  }

  private int peek() throws IOException {
    if (position == size) {
      position = 0;
      size = Math.max(0, in.read(buffer));
    }
    return position < size ? buffer[position] : -1;
  }

  /** Moves past the character last peeked at. */
  private void take() {
    int c = buffer[position++];
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
