package org.stableinfluence.app.panel.mediator;

import java.util.List;
import java.util.Optional;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionType;
import org.stableinfluence.option.Settings;

/** Options and their values in words, for any option that is declared. */
public final class OptionText {
  private OptionText() {}

  /** A value as a form shows it: "From source to target", "yes", or "none" if it is absent. */
  static String value(Option option, String text) {
    if (text.isEmpty() || text.equals(ModelOptions.NO_COLUMN)) {
      return option.type().equals(OptionType.SWITCH) ? "no" : "none";
    }
    return option.type().equals(OptionType.SWITCH)
        ? "yes"
        : option.type().choices().getOrDefault(text, text);
  }

  /** As "Horizon: 4" or "Nobody goes back"; nothing for the usual value. */
  public static Optional<String> ifUnusual(Option option, String text) {
    return text.isEmpty() || text.equals(option.usual()) || text.equals(ModelOptions.NO_COLUMN)
        ? Optional.empty()
        : Optional.of(
            option.label()
                + (option.type().equals(OptionType.SWITCH) ? "" : ": " + value(option, text)));
  }

  /** How a question was put then, where that is not how it is now. The effort is no part of it. */
  public static List<String> differences(Settings then, Settings now) {
    return Settings.join(Settings.OF_DYNAMICS, GoalOptions.ALL.list()).stream()
        .filter(option -> !then.text(option).equals(now.text(option)))
        .map(option -> option.label() + ": " + value(option, then.text(option)))
        .toList();
  }

  static List<String> unusual(List<Option> options, Settings settings) {
    return options.stream()
        .flatMap(option -> ifUnusual(option, settings.text(option)).stream())
        .toList();
  }
}
