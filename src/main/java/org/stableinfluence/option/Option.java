package org.stableinfluence.option;

import java.util.Locale;

/**
 * What a front end needs to offer an option. It hands back text, under the option's name.
 *
 * @param name in camelCase, as in commands and JSON
 * @param label a noun for forms and errors, such as "Time limit"
 * @param usual the default as text; empty if the option is absent unless given
 * @param sentence for the methods paragraph, with %s for the value; may be empty
 */
public record Option(
    String name, String label, OptionType<?> type, String usual, String meaning, String sentence) {
  /** As on the command line: timeLimit is --time-limit. */
  public String flag() {
    return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  /** The meaning, with the words that may be typed and the default. */
  public String help() {
    return meaning
        + (type.choices().isEmpty()
            ? ""
            : " One of " + String.join(", ", type.choices().keySet()) + ".")
        + (usual.isEmpty() ? "" : " Default " + usual + ".");
  }

  /** As "the time limit". */
  String noun() {
    return "the " + label.toLowerCase(Locale.ROOT);
  }
}
