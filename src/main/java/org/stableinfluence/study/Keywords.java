package org.stableinfluence.study;

import java.util.List;
import java.util.function.Function;
import org.stableinfluence.model.BadInputException;

/** Reads a choice that the user typed. */
final class Keywords {
  private Keywords() {}

  static <T> T choose(String option, String typed, List<T> choices, Function<T, String> keyword) {
    return choices.stream()
        .filter(choice -> keyword.apply(choice).equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The %s is \"%s\". Choose one of %s."
                        .formatted(
                            option,
                            typed,
                            String.join(", ", choices.stream().map(keyword).toList()))));
  }
}
