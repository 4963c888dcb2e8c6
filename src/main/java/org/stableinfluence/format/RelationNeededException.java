package org.stableinfluence.format;

import org.stableinfluence.format.draft.AnswerNeededException;

/** The file holds several relations, or negative ties: see {@link ReadOptions#relation}. */
public final class RelationNeededException extends AnswerNeededException {
  RelationNeededException(AnswerNeededException asked) {
    super(asked.finding(), String.valueOf(asked.getMessage()), asked.choices());
  }
}
