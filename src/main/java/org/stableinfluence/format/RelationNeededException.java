package org.stableinfluence.format;

import java.util.List;
import org.stableinfluence.model.BadInputException;

/** The file holds several relations, or negative ties, and the user must choose what to read. */
public final class RelationNeededException extends BadInputException {
  private final String finding;
  private final List<String> choices;

  RelationNeededException(String finding, String message, List<String> choices) {
    super(message);
    this.finding = finding;
    this.choices = List.copyOf(choices);
  }

  /** What was found, in a few words for a dialog. */
  public String finding() {
    return finding;
  }

  /** The values of {@link ReadOptions#relation} that answer the question. */
  public List<String> choices() {
    return choices;
  }
}
