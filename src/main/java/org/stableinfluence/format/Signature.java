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
    String head = file.source().isSheet() ? "" : Cells.key(file.head()).replace('\u00A0', ' ');
    if (finds(head, "<", "\\A<([?!]|graph|gexf|html)")) {
      if (head.contains("<graphml") || head.contains("<gexf")) {
        return head.contains("<graphml") ? Format.GRAPHML : Format.GEXF;
      }
      throw file.error(
          head.contains("<html") || head.contains("<!doctype html")
              ? "This is a web page, not the data that it shows. Download the raw file."
              : "This XML is neither GraphML nor GEXF. Export the network as one of those.");
    }
    if (finds(head, "data", "\\Adl\\s") && finds(head, "", "^\\h*+data\\h*+:")) {
      return Format.UCINET;
    }
    if (isPajek(head)) {
      return Format.PAJEK;
    }
    if (finds(
            head,
            "dl",
            "^\\h*+dl[\\s,:]++(n[rcm]?[\\s=]++\\d|(format|diagonal|labels|row|col|column|level|matrix)\\b)")
        && finds(
            head,
            "",
            "\\b(data|labels)\\s*+:|^\\h*+data\\h*+$|\\blabels embedded|\\bn[rcm]?\\s*+=\\s*+\\d")) {
      return Format.UCINET;
    }
    if (finds(head, "[", "(^|[\"\\d]\\h)\\h*+graph\\s*+\\[")
        && finds(
            head,
            "",
            "\\b(node|edge)\\s*+\\[|\\A(graph\\s*+\\[\\s|(creator|version)\\s++[\"\\d])")) {
      return Format.GML;
    }
    if (finds(head, "{", "\\A(\\[\\s*+)?\\{\\s*+\"|\\A(strict )?(di)?graph\\b[^\\n,;]*\\{\\s")
        || head.startsWith("*node data")) {
      throw file.error(
          "JSON, DOT and VNA files cannot be read. Export the network as CSV, Pajek, UCINET DL or GraphML.");
    }
    return file.source().hasEnding(".sif") ? Format.SIF : Format.AUTO;
  }

  /** A star also starts a title or a footnote, so the lines around it must be Pajek's too. */
  private static boolean isPajek(String head) {
    String first = "\\A([%#].*+\\s++)*+\\* ?";
    String count = "^\\h*+\\* ?vertices(\\h++\\d++){1,2}[\\h,;]*+(%.*+)?";
    return finds(head, "*", first + "vertices(?![a-z])(?!\\h++[a-z]++\\h)")
        || finds(head, "*", count + "\\s++([%#].*+\\s++)*+[\\d*]")
        || (finds(head, "*", first + "(network|partition|vector)(?![a-z])")
            && finds(head, "*", "^\\h*+\\* ?(vertices|arcs|edges)(list)?\\h*+($|[\\d:])"));
  }

  /** Most files lack even the clue, which spares compiling the pattern. */
  private static boolean finds(String head, String clue, String pattern) {
    return head.contains(clue) && Pattern.compile(pattern, Pattern.MULTILINE).matcher(head).find();
  }
}
