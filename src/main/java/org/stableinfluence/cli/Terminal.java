package org.stableinfluence.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.plan.Monitor;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.report.Json;
import org.stableinfluence.report.Sentences;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command speaks: a mixin that puts the answer on standard output, progress on error. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");
  private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Option(names = "--json", description = "Print one JSON object in place of the summary.")
  private boolean json;

  @Option(names = "--quiet", description = "Print no progress.")
  private boolean quiet;

  private long lastReported = System.nanoTime();
  private String lastReport = "";

  /** Prints the answer in the form that was asked for. The JSON holds the notes itself. */
  void answer(Supplier<JsonNode> asJson, Supplier<List<String>> asLines, List<String> notes) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.println(Json.text(asJson.get()));
    } else {
      asLines.get().forEach(line -> out.println(printable(line)));
      notes.forEach(note -> out.println("Note: " + printable(note)));
    }
  }

  /** For what comes to light after the answer is out. */
  void warn(String note) {
    command.commandLine().getErr().println("Note: " + printable(note));
  }

  /** Prints a line of progress if it is new, and at most one a second. */
  void progress(Supplier<String> report) {
    if (quiet || System.nanoTime() - lastReported < NANOS_BETWEEN_REPORTS) {
      return;
    }
    String text = report.get();
    if (!text.equals(lastReport)) {
      command.commandLine().getErr().println(printable(text));
      lastReport = text;
      lastReported = System.nanoTime();
    }
  }

  /** Follows a search, and stops it on Ctrl-C. */
  Monitor monitor(CtrlC ctrlC) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return ctrlC.pressed();
      }

      @Override
      public void progress(Plan bestSoFar) {
        Terminal.this.progress(() -> Sentences.progress(bestSoFar));
      }
    };
  }

  /** The columns as aligned lines, with text on the left and numbers on the right. */
  static List<String> table(List<Column> columns) {
    int rows = columns.get(0).rows();
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(rows + 1L).toList();
    for (Column column : columns) {
      List<String> cells =
          Stream.concat(
                  Stream.of(column.name()),
                  IntStream.range(0, rows).mapToObj(row -> Cells.text(column.cell(row))))
              .toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean numbers =
          cells.stream().skip(1).allMatch(cell -> cell.isEmpty() || Cells.isNumber(cell));
      for (int line = 0; line < cells.size(); line++) {
        String padding = " ".repeat(width - cells.get(line).length());
        lines
            .get(line)
            .append(numbers ? padding + cells.get(line) : cells.get(line) + padding)
            .append("  ");
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  /** The text without the control characters by which a name could drive the terminal. */
  static String printable(@Nullable String text) {
    return CONTROL.matcher(Objects.toString(text, "")).replaceAll(" ");
  }
}
