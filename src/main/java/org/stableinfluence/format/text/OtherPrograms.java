package org.stableinfluence.format.text;

import java.util.stream.Stream;

/** Names the binary files of other programs, and says how each exports what can be read. */
final class OtherPrograms {
  private OtherPrograms() {}

  /** The head is the file's first bytes, one character each. */
  static void refuse(Source source, String head) {
    String advice = advice(source, head);
    if (!advice.isEmpty()) {
      throw source.error(
          advice
              .replace("$FILE", source.name())
              .replace("$CSV", source.name().replaceFirst("\\.[^.]*$", "") + ".csv"));
    }
  }

  private static String advice(Source source, String head) {
    String start = head.substring(0, Math.min(head.length(), 11));
    boolean packed = start.matches("(?s)(BZh\\d1AY|\u00FD7zXZ|\\(\u00B5/\u00FD).*");
    if (start.matches("(?s)<stata_dta>|[f-s][\\x01\\x02]\\x01.*")) {
      return "This is a Stata file. Export it as CSV, and read that. In Stata: use \"$FILE\" and then export delimited using \"$CSV\", nolabel";
    }
    if (start.matches("(?s)\\$FL[23]@.*")
        || (head.contains("SPSS PORT FILE") && source.hasEnding(".por"))) {
      return "This is an SPSS file. Export it as CSV, and read that. In SPSS, open it and run: SAVE TRANSLATE /OUTFILE='$CSV' /TYPE=CSV /ENCODING='UTF8' /FIELDNAMES.";
    }
    boolean oneObject = start.matches("(?s)X\n\0\0\0.*") || (packed && source.hasEnding(".rds"));
    if (oneObject
        || start.matches("(?s)RD[ABX][23]\r?\n[ABX]\r?\n.*")
        || (packed && Stream.of(".rda", ".rdata").anyMatch(source::hasEnding))) {
      return "This is an R data file. Export it as CSV, and read that. In R: x <- "
          + (oneObject ? "readRDS(\"$FILE\")" : "get(load(\"$FILE\")[1])")
          + "; write.csv(x, \"$CSV\"). If x is an igraph network: igraph::write_graph(x, \"network.graphml\", \"graphml\")";
    }
    if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      return source.hasEnding(".xlsx")
          ? "This Excel workbook has a password, or is in the old .xls format. In Excel, remove any password, choose File > Save As, and save it as an Excel Workbook (.xlsx)."
          : "This is an old Excel workbook (.xls), or another old Office file. In Excel, choose File > Save As, and save it as an Excel Workbook (.xlsx).";
    }
    if (source.hasEnding(".sas7bdat")) {
      return "This is a SAS file. Export it as CSV, and read that. In SAS: proc export data=\"$FILE\" outfile=\"$CSV\" dbms=csv; run;";
    }
    if (source.hasEnding(".##h") || source.hasEnding(".##d")) {
      return "This is UCINET's own binary format. In UCINET, export it as a DL text file, and read that.";
    }
    return packed || start.startsWith("PK\3\4")
        ? "This is a compressed archive. Unpack it, and read the file inside."
        : "";
  }
}
