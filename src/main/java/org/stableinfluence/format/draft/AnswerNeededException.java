package org.stableinfluence.format.draft;

import java.util.List;
import org.stableinfluence.model.BadInputException;

/** The user must say what a file means. */
public class AnswerNeededException extends BadInputException {
  private final String finding;
  private final List<String> choices;

  protected AnswerNeededException(String finding, String message, List<String> choices) {
    super(message);
    this.finding = finding;
    this.choices = List.copyOf(choices);
  }

  /** What was found, in a few words for a dialog. */
  public String finding() {
    return finding;
  }

  /** The answers to choose from. */
  public List<String> choices() {
    return choices;
  }
}
