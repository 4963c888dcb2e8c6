package org.stableinfluence.format.meaning;

import java.util.List;
import org.stableinfluence.model.BadInputException;

/** The user must say what a file means. */
public class AnswerNeededException extends BadInputException {
  private final String finding;
  private final List<Answer> answers;

  /** The message names the options, which the finding does not. */
  public AnswerNeededException(String message, String finding, List<Answer> answers) {
    super(message);
    this.finding = finding;
    this.answers = List.copyOf(answers);
  }

  /** The question about a place, such as a file's name. */
  public static AnswerNeededException at(String place, String finding, List<Answer> answers) {
    StringBuilder message = new StringBuilder(place + ": " + finding);
    answers.forEach(
        answer ->
            message.append(" If %s, give %s.".formatted(answer.label(), answer.description())));
    return new AnswerNeededException(message.toString(), finding, answers);
  }

  /** What was found, for a dialog. */
  public String finding() {
    return finding;
  }

  /** The likeliest first. */
  public List<Answer> answers() {
    return answers;
  }
}
