package org.stableinfluence.format;

import java.io.IOException;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;

/** Recognizes the formats that announce themselves at the start of a file. */
final class Signature {
  private Signature() {}

  /** The format; {@link Format#AUTO} for a table, whose shape must be judged by its rows. */
  static Format of(TextFile file) throws IOException {
    String head = Cells.key(file.head());
    if (head.startsWith("<")
        && head.contains(">")
        && finds("\\A<[?!]|\\A<(graph|gexf|html)", head)) {
      if (head.contains("<graphml") || head.contains("<gexf")) {
        return head.contains("<graphml") ? Format.GRAPHML : Format.GEXF;
      }
      throw file.error(
          head.contains("<html") || head.contains("<!doctype html")
              ? "This is a web page, not the data that it shows. Download the raw file."
              : "This XML is neither GraphML nor GEXF. Export the network as one of those.");
    }
    if (head.contains("*")
        && finds("^\\h*+\\* ?(vertices|network|partition|vector)(?![a-z])", head)) {
      return Format.PAJEK;
    }
    if (head.contains("dl") && finds("^dl[\\s,:]++(n[rcm]?[\\s=]++\\d|format\\b)", head)) {
      return Format.UCINET;
    }
    if (head.contains("[") && finds("(^|[\"\\d]\\h)\\h*+graph\\s*+\\[", head)) {
      return Format.GML;
    }
    if (!head.isEmpty()
        && "{[*dg".indexOf(head.charAt(0)) >= 0
        && finds("\\A([{\\[]\\s*+[\"{\\[]|\\*node data|(di)?graph\\b[^\\n,;]*\\{)", head)) {
      throw file.error(
          "JSON, VNA and DOT files cannot be read. Export the network as CSV, Pajek, UCINET DL or GraphML.");
    }
    return file.source().hasEnding(".sif") ? Format.SIF : Format.AUTO;
  }

  private static boolean finds(String pattern, String head) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(head).find();
  }
}
