package org.stableinfluence.estimate;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Option;

/** Input that could mean several things. Giving an option one of some values settles it. */
public final class Query extends BadInputException {
  /** A value, and its meaning as a clause that follows "if", such as "it is a real time". */
  public record Answer(String meaning, String value) {}

  private final String finding;
  private final transient Option option;
  private final transient List<Answer> answers;

  public Query(String finding, Option option, List<Answer> answers) {
    super(sentences(finding, answers, value -> option.name() + "=\"" + value + '"'));
    this.finding = finding;
    this.option = option;
    this.answers = List.copyOf(answers);
  }

  /** What was found, without a word of options. */
  public String finding() {
    return finding;
  }

  public Option option() {
    return option;
  }

  public List<Answer> answers() {
    return answers;
  }

  /** The message, with the option and each value spelt as a front end takes them. */
  public String message(Function<String, String> spelling) {
    return sentences(finding, answers, spelling);
  }

  private static String sentences(
      String finding, List<Answer> answers, Function<String, String> spelling) {
    return answers.stream()
        .map(answer -> " If %s, give %s.".formatted(answer.meaning, spelling.apply(answer.value)))
        .collect(Collectors.joining("", finding, ""));
  }
}
