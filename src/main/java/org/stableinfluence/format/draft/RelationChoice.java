package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/**
 * The user's answer to "which relation?". A file can raise that question more than once (which
 * network, then which of its relations), so answers are joined by colons and used up in turn.
 */
public final class RelationChoice {
  public static final String ALL = "all";
  private static final int LISTED = 40;

  private final TextFile file;
  private final @Nullable String weight;
  private final List<String> offered = new ArrayList<>();
  private String answered = "";
  private String rest;
  private List<String> choices = List.of();

  public RelationChoice(TextFile file, @Nullable String relation, @Nullable String weight) {
    this.file = file;
    this.weight = weight;
    this.rest = relation == null ? "" : relation;
  }

  /** The edge column that the user will weigh ties by. */
  public Optional<String> weight() {
    return Optional.ofNullable(weight);
  }

  /** The answers to the last question that the file raised. */
  public List<String> choices() {
    return choices;
  }

  /** Uses up the start of an answer such as year=2019, and returns that column. */
  public Optional<String> takeColumn(List<String> columns) {
    int sign = rest.indexOf('=');
    Optional<String> column = sign < 0 ? Optional.empty() : named(columns, rest.substring(0, sign));
    if (column.isPresent()) {
      answered += rest.substring(0, sign + 1);
      rest = rest.substring(sign + 1);
    }
    return column;
  }

  /** Whether some of what the user said is not used up. */
  public boolean isOpen() {
    return !rest.isEmpty();
  }

  /** Whether the next answer is this keyword. */
  boolean wants(String keyword) {
    return Cells.key(rest + ":").startsWith(keyword + ":");
  }

  /** Whether the last answer used up was this keyword. */
  public boolean took(String keyword) {
    return Cells.key(":" + answered).endsWith(":" + keyword + ":");
  }

  /** Uses up the next answer if it is this keyword. */
  boolean take(String keyword) {
    return !match(List.of(keyword), false).isEmpty();
  }

  /** Uses up the next answer if it is one of the names, or if {@code several}, some joined by +. */
  public List<String> take(List<String> names, boolean several) {
    offered.addAll(names);
    return match(names, several);
  }

  private List<String> match(List<String> names, boolean several) {
    for (int end = rest.length(); end > 0; end = rest.lastIndexOf(':', end - 1)) {
      String answer = rest.substring(0, end);
      List<String> chosen = named(names, answer).map(List::of).orElse(List.of());
      if (chosen.isEmpty() && several) {
        List<Optional<String>> parts =
            Arrays.stream(answer.split("\\+", -1)).map(part -> named(names, part)).toList();
        if (parts.stream().allMatch(Optional::isPresent)) {
          chosen = parts.stream().flatMap(Optional::stream).distinct().toList();
        } else if (Cells.key(answer).equals(ALL)) {
          chosen = names;
        }
      }
      if (!chosen.isEmpty()) {
        answered += answer + ":";
        rest = rest.substring(Math.min(rest.length(), end + 1));
        return chosen;
      }
    }
    return List.of();
  }

  /** The relations chosen from those of the file; the user is asked if there is a choice. */
  public List<String> choose(List<String> names, boolean several) {
    return choose(names, several, "relations");
  }

  /** The same, for what the user knows by another word, such as waves. */
  public List<String> choose(List<String> names, boolean several, String things) {
    if (names.size() > 1) {
      choices =
          Stream.concat(names.stream(), several ? Stream.of(ALL) : Stream.empty())
              .map(this::spelled)
              .toList();
    }
    List<String> chosen = take(names, several);
    if (names.size() < 2 && (!chosen.isEmpty() || !answered.endsWith("="))) {
      return names;
    }
    if (chosen.isEmpty()) {
      throw ask(
          "The file holds several " + things,
          "It holds %s %s: %s. Choose one (--relation %sNAME)%s."
              .formatted(
                  names.size(),
                  things,
                  Words.examples(names, LISTED),
                  answered,
                  several ? ", join several with +, or choose all" : ""),
          Stream.concat(names.stream(), several ? Stream.of(ALL) : Stream.empty()).toList());
    }
    file.note(
        "Of the file's %s %s, %s %s.",
        names.size(),
        things,
        Words.examples(chosen, LISTED),
        chosen.size() == 1 ? "was read" : "were read together");
    return chosen;
  }

  /** What the user would give to answer the present question so. */
  String spelled(String answer) {
    return answered + answer;
  }

  AnswerNeededException ask(String finding, String question, List<String> answers) {
    String miss = isOpen() ? "There is no relation " + Cells.quoted(rest) + ". " : "";
    return new AnswerNeededException(
        file.name() + ": " + miss + question,
        finding,
        answers.stream()
            .map(answer -> Answer.of(answer, Aspect.RELATION, spelled(answer)))
            .toList());
  }

  /** Refuses an answer that met no question: it is a slip, or meant for another file. */
  void requireUsed() {
    if (isOpen() && !take(ALL)) {
      throw file.error(
          "There is no relation %s. %s",
          Cells.quoted(rest),
          offered.isEmpty()
              ? "The file holds only one, so leave that option out."
              : "Leave that option out, or choose from "
                  + Words.examples(offered.stream().distinct().toList(), LISTED)
                  + ".");
    }
  }

  private static Optional<String> named(List<String> names, String answer) {
    return names.contains(answer)
        ? Optional.of(answer)
        : names.stream().filter(name -> Cells.key(name).equals(Cells.key(answer))).findFirst();
  }
}
