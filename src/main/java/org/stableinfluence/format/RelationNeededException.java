package org.stableinfluence.format;

import java.util.List;
import org.stableinfluence.model.BadInputException;

/** The file holds several relations, or negative ties, and the user must choose what to read. */
public final class RelationNeededException extends BadInputException {
  private final List<String> choices;

  RelationNeededException(String message, List<String> choices) {
    super(message);
    this.choices = List.copyOf(choices);
  }

  /** The values of {@link ReadOptions#relation} that answer the question. */
  public List<String> choices() {
    return choices;
  }
}
