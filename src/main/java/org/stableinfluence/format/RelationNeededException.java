package org.stableinfluence.format;

import java.util.List;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;

/** The file holds several relations, or negative ties, and the user must choose what to read. */
public final class RelationNeededException extends AnswerNeededException {
  RelationNeededException(AnswerNeededException asked) {
    super(String.valueOf(asked.getMessage()), asked.finding(), asked.answers());
  }

  /** The values of {@link ReadOptions#relation} that answer the question. */
  public List<String> choices() {
    return answers().stream()
        .map(answer -> answer.description().text(Aspect.RELATION))
        .filter(relation -> !relation.isEmpty())
        .toList();
  }
}
