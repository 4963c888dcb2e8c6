package org.stableinfluence.format.meaning;

import java.util.Collection;
import java.util.List;

/**
 * One way to settle a question.
 *
 * @param label a clause that can follow "if", such as "9 means no tie"
 */
public record Answer(String label, Description description) {
  public static Answer of(String label, Aspect aspect, String... values) {
    return of(label, aspect, List.of(values));
  }

  public static Answer of(String label, Aspect aspect, Collection<String> values) {
    return new Answer(label, Description.EMPTY.with(aspect, values));
  }

  public Answer and(Aspect aspect, String... values) {
    return new Answer(label, description.with(aspect, values));
  }
}
