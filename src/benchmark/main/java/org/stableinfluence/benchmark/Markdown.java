package org.stableinfluence.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.text.Words;

/** Prints tables row by row, so that a long suite shows what it has so far. */
final class Markdown {
  static final String NOT_MEASURED = "-";

  private Markdown() {}

  static void table(String caption, String... headers) {
    Runtime runtime = Runtime.getRuntime();
    paragraph(
        "%s Java %s on %s %s, %s cores, a heap of %s MB."
            .formatted(
                caption,
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                Words.number((double) (runtime.maxMemory() >> 20))));
    System.out.println();
    row((Object[]) headers);
    System.out.println("| --- |" + " ---: |".repeat(headers.length - 1));
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Number n ? Words.number(n.doubleValue()) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void paragraph(String text) {
    System.out.println();
    System.out.println(text);
  }

  static String decimals(double value, int places) {
    return String.format(Locale.US, "%,." + places + "f", value);
  }

  static String subsidy(Subsidy subsidy) {
    return subsidy.isTemporary() ? "temporary" : "d = " + subsidy.duration().getAsInt();
  }
}
