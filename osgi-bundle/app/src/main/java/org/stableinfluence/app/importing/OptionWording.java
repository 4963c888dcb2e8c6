package org.stableinfluence.app.importing;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.model.BadInputException;

/** The readers name the command line's flags. This names them as the command and the dialog do. */
final class OptionWording {
  private static final String VALUE = "(\"(?:\\\\.|[^\"\\\\])*+\"|[\\w.,:=+#-]*[\\w=])";
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<=option )--([a-z-]+)|(?<![\\w\"-])--([a-z][a-z-]+)(?: "
              + VALUE
              + "((?: --\\2 "
              + VALUE
              + ")*+))?");
  private static final Map<String, String> CONTROLS =
      Map.of(
          "nodes", "Table of people",
          "format", "Layout",
          "header", "First row",
          "relation", "Ties to use",
          "no-tie", "Codes for no tie",
          "project", "More options > Two-mode data",
          "encoding", "More options > Encoding",
          "sheet", "Sheet",
          "nodes-sheet", "Sheet, beside the table of people");

  private OptionWording() {}

  /** As in {@code noTie="9; 10"}. */
  static BadInputException forCommand(BadInputException problem) {
    return new BadInputException(reworded(problem, OptionWording::argument), problem);
  }

  static String forDialog(BadInputException problem) {
    return reworded(
        problem, (flag, value) -> CONTROLS.getOrDefault(flag, "the lists above the columns"));
  }

  /** The command that repeats an import. A typed command would eat backslashes. */
  static String command(Path file, @Nullable Path people, ReadOptions options) {
    StringJoiner command = new StringJoiner(" ").add("influence import");
    command.add(argument("file", file.toString().replace('\\', '/')));
    if (people != null) {
      command.add(argument("nodes", people.toString().replace('\\', '/')));
    }
    for (Aspect aspect : options.description().aspects().keySet()) {
      command.add(argument(aspect.option(), options.description().text(aspect)));
    }
    if (options.encoding() != null) {
      command.add(argument("encoding", options.encoding()));
    }
    return command.toString();
  }

  private static String argument(String flag, String value) {
    String name =
        Pattern.compile("-(.)")
            .matcher(flag)
            .replaceAll(part -> part.group(1).toUpperCase(Locale.ROOT));
    return name + "=" + (value.matches("[\\w.-]*") ? value : '"' + value + '"');
  }

  private static String reworded(BadInputException problem, BinaryOperator<String> wording) {
    return FLAG.matcher(String.valueOf(problem.getMessage()))
        .replaceAll(
            found -> {
              String flag = found.group(1) == null ? found.group(2) : found.group(1);
              String values = found.group(3) == null ? "" : found.group(3) + found.group(4);
              return Matcher.quoteReplacement(
                  wording.apply(flag, values.replace(" --" + flag + " ", "; ").replace("\"", "")));
            });
  }
}
