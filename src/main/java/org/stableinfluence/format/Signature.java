package org.stableinfluence.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Recognizes the formats that announce themselves at the start of a file. */
final class Signature {
  private Signature() {}

  /** The format; {@link Format#AUTO} for a table, whose shape must be judged by its rows. */
  static Format of(TextFile file) throws IOException {
    String head = Cells.key(file.head());
    if (finds(head, "<", "\\A<([?!]|graph|gexf|html)")) {
      if (head.contains("<graphml") || head.contains("<gexf")) {
        return head.contains("<graphml") ? Format.GRAPHML : Format.GEXF;
      }
      throw file.error(
          head.contains("<html") || head.contains("<!doctype html")
              ? "This is a web page, not the data that it shows. Download the raw file."
              : "This XML is neither GraphML nor GEXF. Export the network as one of those.");
    }
    if (finds(head, "*", "^\\h*+\\* ?(vertices|network|partition|vector)(?![a-z])")) {
      return Format.PAJEK;
    }
    if (finds(head, "dl", "^dl[\\s,:]++(n[rcm]?[\\s=]++\\d|format\\b)")) {
      return Format.UCINET;
    }
    if (finds(head, "[", "(^|[\"\\d]\\h)\\h*+graph\\s*+\\[")) {
      return Format.GML;
    }
    if (finds(head, "{", "\\A(\\[\\s*+)?\\{\\s*+\"|\\A(strict )?(di)?graph\\b[^\\n,;]*\\{\\s")
        || head.startsWith("*node data")) {
      throw file.error(
          "JSON, DOT and VNA files cannot be read. Export the network as CSV, Pajek, UCINET DL or GraphML.");
    }
    return file.source().hasEnding(".sif") ? Format.SIF : Format.AUTO;
  }

  /** Most files lack even the clue, which spares compiling the pattern. */
  private static boolean finds(String head, String clue, String pattern) {
    return head.contains(clue) && Pattern.compile(pattern, Pattern.MULTILINE).matcher(head).find();
  }
}
