package org.stableinfluence.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;

/** Finds out how a file's bytes stand for text. */
final class Encoding {
  private static final int HEAD_BYTES = 1024;
  private static final String REMEDY =
      "Save it as UTF-8, or name its encoding (--encoding, such as windows-1250).";

  private Encoding() {}

  /** Unicode shows in the bytes; a code page is what the user or the file says, or a guess. */
  static Charset of(Source source, @Nullable String said, List<String> notes) throws IOException {
    String head;
    try (InputStream in = source.open()) {
      head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
    OtherPrograms.refuse(source, head);
    if (said != null) {
      named(source, said);
    }
    Charset wide = wide(head);
    if (wide != null) {
      return wide;
    }
    Census census = new Census();
    try (InputStream in = source.open()) {
      census.take(in);
    }
    if (census.nulLine > 0) {
      throw source.error(
          census.nulLine,
          "This is not text, or the file is damaged. Export the network as CSV, Pajek, UCINET DL or GraphML.");
    }
    // Accented text in a code page is next to never valid UTF-8, so this outweighs what was said:
    // one encoding option covers both a network and its node table.
    if (census.badLine == 0) {
      return UTF_8;
    }
    String stated = said != null ? said : declared(head);
    if (stated != null) {
      return named(source, stated);
    }
    if (census.sequences > 0) {
      throw source.error(
          census.badLine, "This line is not UTF-8, though other parts of the file are. " + REMEDY);
    }
    return guess(source, census, head, notes);
  }

  /** UTF-16 and UTF-32, by their byte-order mark or by the zero bytes of plain letters. */
  private static @Nullable Charset wide(String head) {
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    int many = head.length() / 10;
    if (head.startsWith("\u00FF\u00FE") || (zeros[1] > many && zeros[0] <= zeros[1] / 8)) {
      return UTF_16LE;
    }
    if (head.startsWith("\u00FE\u00FF") || (zeros[0] > many && zeros[1] <= zeros[0] / 8)) {
      return UTF_16BE;
    }
    return null;
  }

  private static @Nullable String declared(String head) {
    Matcher declaration =
        Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!(?i)utf)[\\w-]+)").matcher(head);
    return declaration.find() ? declaration.group(1) : null;
  }

  private static Charset named(Source source, String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw source.error("The encoding " + Cells.quoted(name) + " is not known. " + REMEDY);
    }
  }

  /** A wrong guess garbles accents but never merges or splits people, so a note is enough. */
  private static Charset guess(Source source, Census census, String head, List<String> notes) {
    boolean mac = head.contains("\r") && !head.contains("\n") && census.macLetters;
    String name = mac && Charset.isSupported("x-MacRoman") ? "x-MacRoman" : "windows-1252";
    notes.add(
        "%s is not Unicode, and was read as %s. If accents look wrong (see line %s), save it as UTF-8 or name its encoding."
            .formatted(source.name(), name, census.badLine));
    return Charset.forName(name);
  }

  /** One pass over the bytes, to see whether they are UTF-8. A line of 0 means none. */
  private static final class Census {
    long sequences;
    int badLine;
    int nulLine;
    boolean macLetters;
    private int line = 1;
    private int owed;
    private int previous;

    void take(InputStream in) throws IOException {
      byte[] buffer = new byte[1 << 16];
      for (int size = in.read(buffer); size >= 0 && nulLine == 0; size = in.read(buffer)) {
        for (int i = 0; i < size; i++) {
          int b = buffer[i];
          if (b <= '\r' || owed > 0) {
            unusual(b & 0xFF);
          }
          previous = b;
        }
      }
      if (owed > 0) {
        bad();
      }
    }

    private void unusual(int b) {
      if (owed > 0 && (b & 0xC0) == 0x80) {
        sequences += --owed == 0 ? 1 : 0;
        return;
      }
      if (owed > 0) {
        bad();
      }
      if (b >= 0xC2 && b <= 0xF4) {
        owed = b >= 0xF0 ? 3 : b >= 0xE0 ? 2 : 1;
      } else if (b >= 0x80) {
        macLetters |= b < 0xA0;
        bad();
      } else if (b == '\r' || (b == '\n' && previous != '\r')) {
        line++;
      } else if (b == 0 && nulLine == 0) {
        nulLine = line;
      }
    }

    private void bad() {
      owed = 0;
      badLine = badLine == 0 ? line : badLine;
    }
  }
}
